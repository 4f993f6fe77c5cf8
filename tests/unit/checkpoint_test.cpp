#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <unistd.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "checkpoint/reader.hpp"

namespace radconv::checkpoint {
namespace {

TEST(Checkpoint, IsReadRightOrRefusedWhateverTheDamage) {
  const std::filesystem::path sound = SOURCE_DIR "/tests/formats/1/checkpoint.h5";
  const std::string bytes = read_file(sound, 1 << 20);
  const Checkpoint original(sound, Communicator::self());
  const hdf5::Shape whole{1, 6, 8};
  const auto temperatures = [&](const Checkpoint& saved) {
    return saved.read("state/temperature", whole, {{0, 0, 0}, whole});
  };
  const UnfinishedFile copy(std::filesystem::temp_directory_path() / ("radconv" + std::to_string(getpid())));
  const auto anywhere = rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, bytes.size()));
  int refusals = 0;
  EXPECT_TRUE(rc::check([&] {
    std::string damaged = bytes;
    if (*rc::gen::inRange(0, 10) == 9) damaged.resize(*anywhere + 1);
    for (int flips = *rc::gen::inRange(1, 9); flips > 0; --flips)
      damaged[*anywhere % damaged.size()] ^= *rc::gen::nonZero<char>();
    write_file(copy.path(), damaged);
    try {
      const Checkpoint saved(copy.path(), Communicator::self());
      RC_ASSERT(temperatures(saved) == temperatures(original));
      RC_ASSERT(saved.list("case") == original.list("case"));
    } catch (const Error& error) {
      RC_ASSERT(error.code() == ExitCode::file);
      ++refusals;
    }
  }));
  EXPECT_GT(refusals, 50);
}

}  // namespace
}  // namespace radconv::checkpoint
