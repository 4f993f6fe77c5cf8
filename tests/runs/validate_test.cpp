#include <fmt/format.h>
#include <gmock/gmock.h>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// A case whose source m was measured, and whose source l is a law. Any other is a solution.
class SuiteJob : public CavityJob {
 public:
  /// Each check has a band of 10 %.
  int judge(const std::vector<std::string>& checks, const std::string& runs = "") {
    std::string text = "title: t\ntext: t\nmeasurements: m\nlaws: l\nruns:\n  " + runs + "\n  checks:\n";
    for (const std::string& check : checks)
      text += fmt::format("    - {{<<: {{quantity: q, tolerance: 0.1, reason: r}}, {}}}\n", check);
    write("mine/validation.yaml", text);
    return call("validate mine -o out");
  }
  void pin(const std::string& gaps) const { write("mine/pinned.yaml", "q: " + gaps + "\n"); }
  [[nodiscard]] std::string result(const std::string& key) const { return json(key, "validation.json"); }
};

TEST(Validate, FailsOnAVerificationButNotOnAComparison) {
  CavityJob job;
  const auto verdict = [&](const std::string& check) {
    job.write("mine/validation.yaml",
              "title: <script>\ntext: a & b\nruns:\n  case: ../cavity.yaml\n  checks: {quantity: <i>Nu, tolerance: "
              "0.02, reason: r, source: s, " +
                  check + "}\n");
    return job.call("validate mine -o out", 2);
  };
  const std::string nusselt = "computed: boundaries.hot.nusselt.total, ";
  EXPECT_EQ(verdict(nusselt + "reference: 2.245"), 0) << job.output();
  EXPECT_EQ(job.json("checks/0/passed", "validation.json"), "true");
  EXPECT_EQ(job.json("checks/0/case", "validation.json"), "mine");
  EXPECT_THAT(text_of(job.path("out/report.html")),
              AllOf(HasSubstr("<svg"), Not(HasSubstr("<script>")), Not(HasSubstr("<i>"))));
  EXPECT_EQ(verdict(nusselt + "reference: 2.4"), 1);
  EXPECT_EQ(job.json("checks/0/passed", "validation.json"), "false");
  EXPECT_EQ(verdict(nusselt + "reference: 2.4, kind: comparison"), 0);
  EXPECT_THAT(job.output(), HasSubstr("does not hold"));
  EXPECT_EQ(verdict("computed: sqrt(-1), reference: 1"), 1);
  EXPECT_EQ(verdict("computed: boundaries.hot.nuselt.total, reference: 1"), 2);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("validation.yaml:5"), HasSubstr("mean 'boundaries.hot.nusselt.total'")));
  EXPECT_EQ(verdict("computed: a, let: {a: b, b: a}, reference: 1"), 2);
  EXPECT_EQ(job.call("validate onest"), 2);
  EXPECT_THAT(job.output(), HasSubstr("mean 'onset'"));
}

TEST(Validate, FitsConstantsToTheChosenRowsAndJudgesAll) {
  Job job;
  job.write("mine/validation.yaml", R"(title: t
text: t
runs:
  checks:
    quantity: y
    over: {x: [1, 2, 3, 4]}
    against: x
    computed: "x < 4 ? 3 * x^2 : 60"
    reference: C * x^n
    constants: {C: 1, n: 1}
    fitted_where: x < 4
    tolerance: 0.01
    reason: r
    source: s
)");
  EXPECT_EQ(job.call("validate mine -o out"), 1) << job.output();
  EXPECT_NEAR(job.number("checks/0/gap", "validation.json"), 0, 1e-8);
  EXPECT_NEAR(job.number("checks/3/reference", "validation.json"), 48, 1e-6);
  EXPECT_THAT(job.json("checks/3/remark", "validation.json"), AllOf(HasSubstr("C = 3 "), HasSubstr("n = 2 ")));
}

TEST(Validate, CountsEachKindApartAndNeitherAMissNorAControlAsAPass) {
  SuiteJob job;
  job.pin("0.3");
  const std::string off = "computed: 1.3, reference: 1, ";
  ASSERT_EQ(job.judge({"computed: 1.01, reference: 1, source: s", off + "source: m", off + "source: l",
                       "computed: 1.02, reference: 1, source: s, control: c", off + "source: s, control: c"}),
            0)
      << job.output();
  for (const std::string& report :
       {job.output(), text_of(job.path("out/verdicts.md")), text_of(job.path("out/report.html"))}) {
    EXPECT_THAT(report, AllOf(HasSubstr("Verification: 1 (passed: 1)"), HasSubstr("Validation: 1 (known miss: 1)"),
                              HasSubstr("Findings: 1 (does not hold: 1)"), HasSubstr("Controls: 2 (")));
  }
  EXPECT_EQ(job.result("counts/verification/passed"), "1");
  EXPECT_EQ(job.result("counts/validation/passed"), "0");
  EXPECT_EQ(job.result("counts/validation/missed"), "1");
  for (const int n : {1, 2, 3, 4}) EXPECT_EQ(job.result(fmt::format("checks/{}/passed", n)), "false");
}

TEST(Validate, LeavesALawUndecidedWithinTheRunsOwnDoubt) {
  SuiteJob job;
  const std::string power = "over: {x: [1, 2, 4, 8]}, against: x, fit: exponent, gap: absolute, reference: 1, ";
  const std::vector<std::pair<std::string, std::string>> expected{
      {"computed: 1.08, reference: 1, uncertainty: 0.01", "holds"},
      {"computed: 1.08, reference: 1, uncertainty: 0.03", "undecided"},
      {"computed: 1.12, reference: 1, uncertainty: 0.03", "undecided"},
      {"computed: 1.2, reference: 1, uncertainty: 0.03", "does not hold"},
      {"computed: 1.2, reference: 1, decides: 0", "undecided"},
      {power + "computed: 'x == 2 ? 2.02 : x'", "holds"},
      {power + "computed: 'x == 2 ? 3 : x'", "undecided"},
      {power + "computed: x^1.05", "does not hold"}};
  std::vector<std::string> checks;
  checks.reserve(expected.size());
  for (const auto& [check, verdict] : expected) checks.push_back(check + ", source: l");
  ASSERT_EQ(job.judge(checks), 0) << job.output();
  for (std::size_t n = 0; n < expected.size(); ++n)
    EXPECT_THAT(job.result(fmt::format("checks/{}/verdict", n)), HasSubstr(expected[n].second)) << expected[n].first;
  EXPECT_EQ(job.result("counts/finding/undecided"), "4");
}

TEST(Validate, TakesTheMomentsOfATable) {
  CavityJob job;
  job.write("mine/validation.yaml", R"(title: t
text: t
runs:
  case: ../cavity.yaml
  set: {solver: {mode: transient, end_time: 2, time_step: 0.02}}
  checks: {quantity: q, computed: history.time.moment(1), reference: 8/3, tolerance: 0.001, reason: r, source: s}
)");
  EXPECT_EQ(job.call("validate mine -o out"), 0) << job.output();
}

TEST(Validate, FailsWhenAnyPointOfAValidationGetsWorse) {
  SuiteJob job;
  const auto judge = [&](const std::string& values) {
    return job.judge({"over: {y: " + values + "}, computed: y, reference: 1, source: m"});
  };
  EXPECT_EQ(judge("[1.02, 1.3]"), 1);
  EXPECT_THAT(job.output(), HasSubstr("not pinned"));
  ASSERT_EQ(job.shell("cp -r out/pinned/mine ."), 0);
  EXPECT_EQ(judge("[1.02, 1.3]"), 0) << job.output();
  EXPECT_EQ(judge("[1.01, 1.2]"), 0);
  for (const char* worse : {"[1.02, 1.31]", "[1.03, 1.2]", "[0.97, 1.3]"}) {
    EXPECT_EQ(judge(worse), 1) << worse;
    EXPECT_THAT(job.output(), AllOf(HasSubstr("WORSE"), HasSubstr("is pinned at")));
  }
  EXPECT_EQ(judge("[1.02, 1.3, 1]"), 1);
}

TEST(Validate, AllowsATimeMeanItsErrorButNoMoreThanItsBand) {
  SuiteJob job;
  job.pin("0.2");
  const auto judge = [&](double computed, double error) {
    return job.judge({fmt::format("computed: {}, uncertainty: {}, reference: 1, source: m", computed, error)},
                     "case: ../cavity.yaml\n  set: {solver: {mode: transient, end_time: 1}, statistics.from: 0}");
  };
  EXPECT_EQ(judge(1.23, 0.01), 0) << job.output();
  EXPECT_EQ(judge(1.25, 0.01), 1);
  EXPECT_EQ(judge(1.31, 100), 1);
}

TEST(Validate, LetsNoCheckChooseItsOwnKind) {
  SuiteJob job;
  const std::string good = "computed: 1.01, reference: 1, source: s";
  const std::string bad = "computed: 3, reference: 2, source: s, ";
  EXPECT_EQ(job.judge({good, bad + "kind: comparison"}), 2);
  EXPECT_THAT(job.output(), AllOf(HasSubstr("validation.yaml:9"), HasSubstr("of another kind")));
  EXPECT_EQ(job.judge({"computed: 3, reference: 2, source: m, kind: comparison"}), 2);
  EXPECT_EQ(job.judge({good, bad + "control: c"}), 1);
  EXPECT_THAT(job.output(), HasSubstr("no control"));
  // Neither another case nor the full suite is a place to hide.
  job.write("other/validation.yaml", R"(title: t
text: t
laws: s
runs: {full: true, checks: {quantity: q, computed: 3, reference: 2, tolerance: 0.1, reason: r, source: s}}
)");
  ASSERT_EQ(job.judge({good}), 0);
  EXPECT_EQ(job.call("validate mine other -o out"), 2);
  EXPECT_THAT(job.output(), HasSubstr("of another kind"));
}

TEST(Validate, FailsAnyKindThatGivesNoNumber) {
  SuiteJob job;
  job.pin("0");
  for (const std::string source : {"s", "m", "l", "s, control: c"}) {
    EXPECT_EQ(job.judge({"computed: 1, reference: sqrt(-1), source: " + source}), 1) << source;
    EXPECT_EQ(job.judge({"computed: 1.01, reference: 1, source: " + source},
                        "case: ../cavity.yaml\n  set: {solver.max_iterations: 1}"),
              1)
        << source;
  }
  EXPECT_EQ(job.judge({"computed: 1, reference: 1 / 0, source: l"}), 1);
}

TEST(Validate, RefusesACheckThatCannotFail) {
  SuiteJob job;
  job.write("mine/points.csv", "x\n1\n2\n");
  for (const auto& [check, cause] : std::vector<std::pair<std::string, const char*>>{
           {"computed: 0, reference: 1, tolerance: 5", "0.05 for 5 %"},
           {"computed: 2, reference: 2", "beside itself"},
           {"computed: 3, reference: 2, fit: factor", "Add points"},
           {"computed: 3, reference: C, constants: {C: 1}", "Add points"},
           {"computed: 3, reference: 2, if: 0", "no row is left"},
           {"computed: x, reference: 1, table: points.csv, where: {x: [1, 20]}", "'20'"}}) {
    EXPECT_EQ(job.judge({check + ", source: s"}), 2) << check;
    EXPECT_THAT(job.output(), HasSubstr(cause));
  }
  job.write("mine/validation.yaml", "{title: t, text: t, runs: {checks: []}}");
  EXPECT_EQ(job.call("validate mine -o out"), 2);
  EXPECT_THAT(job.output(), HasSubstr("checks nothing"));
}

}  // namespace
}  // namespace radconv
