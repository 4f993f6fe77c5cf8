#include <gmock/gmock.h>

#include <regex>
#include <sstream>

#include "support/job.hpp"

namespace radconv {
namespace {

struct Block {
  std::string language;
  std::string file;  ///< that the text before it names
  std::string text;
};

std::vector<Block> blocks_of(const Path& page) {
  std::vector<Block> blocks;
  std::istringstream lines(text_of(page));
  const std::regex saving("Save (?:this|it) as `([^`]+)`");
  std::string file;
  bool is_inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      if (!std::exchange(is_inside, !is_inside)) blocks.push_back({line.substr(3), std::exchange(file, ""), ""});
    } else if (std::smatch found; is_inside) {
      blocks.back().text += line + '\n';
    } else if (std::regex_search(line, found, saving)) {
      file = found[1];
    }
  }
  return blocks;
}

std::vector<Path> pages() {
  std::vector<Path> found{in_source("README.md")};
  for (const auto& entry : std::filesystem::directory_iterator(in_source("docs"))) {
    if (entry.path().extension() == ".md") found.push_back(entry.path());
  }
  std::ranges::sort(found);
  return found;
}

std::vector<Path> pages_with_examples() {
  std::vector<Path> found = pages();
  std::erase_if(found, [](const Path& page) { return blocks_of(page).empty(); });
  return found;
}

class Page : public testing::TestWithParam<Path> {};

TEST_P(Page, WorksAsItIsWritten) {
  Job job;
  const std::vector<Block> blocks = blocks_of(GetParam());
  for (std::size_t n = 0; n < blocks.size(); ++n) {
    const Block& block = blocks[n];
    SCOPED_TRACE(block.text);
    if (block.language == "yaml") {
      ASSERT_NE(block.file, "") << "The text must say: Save this as `NAME`";
      job.write(block.file, block.text);
    } else if (block.language == "sh") {
      ASSERT_EQ(job.shell("set -e; PATH=$(dirname \"$radconv\"):$PATH\n" + block.text), 0) << job.output();
      const int quoted = n + 1 < blocks.size() && blocks[n + 1].text.starts_with("warning:") ? 1 : 0;
      EXPECT_EQ(occurrences(job.output(), "warning:"), quoted) << job.output();
    } else if (block.language == "python") {
      // Debian has no PyVista, so only the conda environment runs that example.
      const std::string python = "$([[ -f $CONDA_PREFIX/include/petsc.h ]] || echo /usr/bin/)python3";
      if (block.text.starts_with("import pyvista") && job.shell(python + " -c 'import pyvista'") != 0) continue;
      job.write("example.py", block.text);
      EXPECT_EQ(job.shell(python + " example.py"), 0) << job.output();
    } else {
      ASSERT_EQ(block.language, "text");
      std::istringstream lines(block.text);
      for (std::string line; std::getline(lines, line);) EXPECT_THAT(job.output(), testing::HasSubstr(line));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Manual, Page, testing::ValuesIn(pages_with_examples()), [](const auto& test) {
  std::string name = test.param.stem();
  std::ranges::replace(name, '-', '_');
  return name;
});

TEST(Manual, HasNoBrokenLinks) {
  const std::regex link(R"([^[]\]\(([^)# ]*)#?([^) ]*)\))");
  for (const Path& page : pages()) {
    const std::string text = text_of(page);
    for (std::sregex_iterator found(text.begin(), text.end(), link); found != std::sregex_iterator(); ++found) {
      const Path target = found->str(1).empty() ? page : page.parent_path() / found->str(1);
      ASSERT_TRUE(std::filesystem::exists(target)) << page << " links to " << target;
      if (found->str(2).empty()) continue;
      const std::string heading = "#+ " + std::regex_replace(found->str(2), std::regex("-"), ",?[ -]") + "\\??\n";
      EXPECT_TRUE(std::regex_search(text_of(target), std::regex(heading, std::regex::icase))) << page << found->str();
    }
  }
}

}  // namespace
}  // namespace radconv
