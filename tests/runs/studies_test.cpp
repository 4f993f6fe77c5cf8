#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(Converge, ExtrapolatesToTheBenchmarkOrSaysThatItCannot) {
  CavityJob job;
  ASSERT_EQ(job.call("converge cavity.yaml -o out --refine 5", 2), 0) << job.output();
  const auto found = [&](const std::string& key) {
    return job.number("quantities/boundaries.hot.nusselt.total/" + key, "convergence.json");
  };
  EXPECT_NEAR(found("order"), 2, 0.3);
  EXPECT_NEAR(found("extrapolated"), 2.24481, 2e-4);
  EXPECT_GT(found("error_band"), std::abs(found("values/2") - 2.24481));
  EXPECT_EQ(job.call("converge cavity.yaml -o out --set fluid.rayleigh=1e6"), 2);
  ASSERT_EQ(job.call("converge cavity.yaml -o out --overwrite --set fluid.rayleigh=1e6"), 0) << job.output();
  EXPECT_THAT(job.output(), HasSubstr("not yet asymptotic"));
  EXPECT_EQ(job.json("asymptotic", "convergence.json"), "false");
}

TEST(Theory, PrintsATableAndMarksWhatIsOutOfRange) {
  Job job;
  ASSERT_EQ(job.call("theory cheung ra_i=1e12,4096"), 0);
  EXPECT_EQ(job.output(), "Ra_I,cheung,outside_range\n1e+12,225.063,\n4096,2.85863,Ra_I is below 100000\n");
  for (const char* wrong : {"cheun", "squire Pr=1", "ostrach Pr=0", "ostrach Pr=1 Ra=2"})
    EXPECT_EQ(job.call(std::string("theory ") + wrong), 2) << wrong;
}

TEST(Installation, WorksWhenMovedAndUsedAsANewcomerWould) {
  Job job;
  EXPECT_EQ(job.shell("set -e; '" CMAKE "' --install '" BUILD_DIR R"bash(' --prefix first >/dev/null
mv first 'moved prefix'; PATH="$PWD/moved prefix/bin:$PATH"
radconv --version; radconv new; radconv new side-heated-cavity
$launch 2 radconv run side-heated-cavity.yaml --refine 0.25
radconv validate conduction steady-rolls
grep -q 'radconv sweep' 'moved prefix/share/man/man1/radconv.1'
python3 -m json.tool 'moved prefix/share/radconv/case.schema.json' | grep -c rayleigh
source 'moved prefix/share/bash-completion/completions/radconv'
COMP_WORDS=(radconv run --wa) COMP_CWORD=2 && _radconv && echo "completed ${COMPREPLY[*]}")bash"),
            0)
      << job.output();
  EXPECT_THAT(job.output(), AllOf(HasSubstr("PETSc: 3."), HasSubstr("Catton"), HasSubstr("Passed"),
                                  HasSubstr("completed --wall-time")));
  EXPECT_EQ(job.call("new side-heated-cavity"), 2);
}

}  // namespace
}  // namespace radconv
