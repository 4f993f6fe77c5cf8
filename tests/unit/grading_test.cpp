#include "case/grading.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "case/case.hpp"
#include "mesh/layout.hpp"

namespace radconv {
namespace {

Segment any_segment() {
  return {-0.3, 1.7, *rc::gen::inRange(3, 300), static_cast<Segment::Cluster>(*rc::gen::inRange(0, 3)),
          1 + *rc::gen::inRange(0, 3000) / 10.0};
}

Interval widths_of(const std::vector<double>& nodes) { return Grid{.nodes = {nodes}}.cell_widths(0); }

TEST(Grading, HitsItsEndsAndItsRatio) {
  EXPECT_TRUE(rc::check([] {
    const Segment segment = any_segment();
    const std::vector<double> nodes = nodes_of(segment);
    RC_ASSERT(std::ssize(nodes) == segment.cells + 1 && nodes.front() == segment.from && nodes.back() == segment.to);
    const Interval widths = widths_of(nodes);
    RC_ASSERT(std::abs(widths.high / widths.low / segment.ratio - 1) < 1e-9);
    const double clustered =
        segment.cluster == Segment::Cluster::end ? nodes.back() - nodes[segment.cells - 1] : nodes[1] - nodes[0];
    RC_ASSERT(clustered < widths.low * (1 + 1e-9));
  }));
}

TEST(Grading, ResamplingKeepsOrderAndOldNodes) {
  EXPECT_TRUE(rc::check([] {
    const std::vector<double> nodes = nodes_of(any_segment());
    RC_ASSERT(widths_of(resample(nodes, *rc::gen::inRange(1, 900))).low > 0);
    const std::vector<double> doubled = resample(nodes, 2 * (std::ssize(nodes) - 1));
    for (std::size_t i = 0; i < nodes.size(); ++i) RC_ASSERT(doubled[2 * i] == nodes[i]);
  }));
}

TEST(Partition, GivesEachItemToTheOwnerOfItsRange) {
  EXPECT_TRUE(rc::check([] {
    const Partition partition{*rc::gen::inRange(1, 500), *rc::gen::inRange(1, 70)};
    for (int item = 0; item < partition.items; ++item) {
      const int owner = partition.owner(item);
      RC_ASSERT(partition.start(owner) <= item && item < partition.start(owner + 1));
    }
  }));
}

TEST(Layout, SplitsTwoAxesWhenRanksOutnumberCells) {
  Case c;
  const std::vector<double> uniform = nodes_of({.cells = 16});
  c.grid = {3, {nodes_of({.cells = 16, .ratio = 4}), uniform, uniform}, {false, true, true}};
  EXPECT_EQ(choose_layout(c, 1).direction[2], 0) << "the graded axis needs no transform if it is last";
  const Layout layout = choose_layout(c, 64);
  EXPECT_EQ(layout.ranks[1] * layout.ranks[2], 64);
  EXPECT_LE(std::max(layout.ranks[1], layout.ranks[2]), 16);
}

}  // namespace
}  // namespace radconv
