#include <gtest/gtest.h>

#include "base/communicator.hpp"
#include "base/petsc.hpp"

int main(int count, char** values) {
  testing::InitGoogleTest(&count, values);
  const radconv::petsc::Session session({});
  // Other ranks speak only of their failures.
  if (!radconv::Communicator::world().is_root()) {
    auto& listeners = testing::UnitTest::GetInstance()->listeners();
    delete listeners.Release(listeners.default_result_printer());
    class FailurePrinter : public testing::EmptyTestEventListener {
      void OnTestPartResult(const testing::TestPartResult& result) override {
        if (result.failed()) std::cerr << result << std::endl;
      }
    };
    listeners.Append(new FailurePrinter);
  }
  return RUN_ALL_TESTS();
}
