#include <gmock/gmock.h>
#include <vtkCellData.h>
#include <vtkDataArray.h>
#include <vtkFieldData.h>
#include <vtkNew.h>
#include <vtkRectilinearGrid.h>
#include <vtkSmartPointer.h>
#include <vtkXMLPRectilinearGridReader.h>

#include <cmath>

#include "runs/cases.hpp"

namespace radconv {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

std::vector<std::string> attributes(const std::string& xml, const std::string& name) {
  std::vector<std::string> values;
  const std::string start = " " + name + "=\"";
  for (std::size_t at = xml.find(start); at != std::string::npos; at = xml.find(start, at)) {
    at += start.size();
    values.push_back(xml.substr(at, xml.find('"', at) - at));
  }
  return values;
}

std::vector<vtkSmartPointer<vtkRectilinearGrid>> frames_of(const Job& job) {
  std::vector<vtkSmartPointer<vtkRectilinearGrid>> frames;
  for (const std::string& file : attributes(text_of(job.path("out/fields.pvd")), "file")) {
    const vtkNew<vtkXMLPRectilinearGridReader> reader;
    reader->SetFileName(job.path("out/" + file).c_str());
    reader->Update();
    frames.emplace_back(reader->GetOutput());
  }
  return frames;
}

std::vector<double> values_of(vtkRectilinearGrid* frame, const char* name) {
  vtkDataArray* array = frame->GetCellData()->GetArray(name);
  if (array == nullptr) throw std::runtime_error(std::string("no array ") + name);
  std::vector<double> values;
  for (vtkIdType cell = 0; cell < array->GetNumberOfTuples(); ++cell) {
    for (int part = 0; part < array->GetNumberOfComponents(); ++part) values.push_back(array->GetComponent(cell, part));
  }
  return values;
}

TEST(Fields, ReadBackAlikeFromAnyNumberOfRanks) {
  CavityJob job;
  vtkSmartPointer<vtkRectilinearGrid> first;
  for (const int ranks : {1, 3, 4}) {
    job.solve(job.file, {transient, thin_gas, "mesh.x.cells=13", "mesh.y.cells=7", "initial.noise=0.1"}, ranks);
    const auto frame = frames_of(job).at(0);
    if (ranks == 1) first = frame;
    EXPECT_EQ(frame->GetNumberOfCells(), 91);
    EXPECT_EQ(frame->GetNumberOfPoints(), 14 * 8);
    for (const char* name : {"temperature", "velocity", "pressure", "radiative_source"}) {
      EXPECT_THAT(values_of(frame, name), testing::Pointwise(testing::DoubleNear(1e-10), values_of(first, name)))
          << name;
    }
    ASSERT_NE(frame->GetFieldData()->GetArray("TimeValue"), nullptr);
    EXPECT_EQ(frame->GetFieldData()->GetArray("TimeValue")->GetTuple1(0), 2);
  }
  EXPECT_THAT(text_of(job.path("out/fields/frame_000000.pvtr")), HasSubstr("TimeValue"));
  EXPECT_THAT(text_of(job.path("out/fields/frame_000000_0.vtr")),
              AllOf(HasSubstr("vtkZLibDataCompressor"), HasSubstr("format=\"binary\""), Not(HasSubstr("Appended"))));
}

TEST(Fields, AreOneFileAFrameThoughEncodedInParts) {
  CavityJob job;
  job.solve(
      job.file,
      {transient, "solver.end_time=0", "mesh.x.cells=90", "mesh.y.cells=70", "mesh.z={from: 0, to: 1, cells: 50}",
       "boundaries.ends={face: [z-, z+], type: wall}", "gravity=[0, 0, 0]", "initial.temperature=x + 10*y + 100*z"},
      2);
  EXPECT_EQ(std::ranges::distance(std::filesystem::directory_iterator(job.path("out/fields"))), 2);
  EXPECT_EQ(attributes(text_of(job.path("out/fields/frame_000000_0.vtr")), "Extent").size(), 4);
  const auto frame = frames_of(job).at(0);
  const std::vector<double> temperature = values_of(frame, "temperature");
  ASSERT_EQ(temperature.size(), 90 * 70 * 50);
  for (std::size_t cell = 0; cell < temperature.size(); cell += 97) {
    std::array<double, 6> b{};
    frame->GetCellBounds(static_cast<vtkIdType>(cell), b.data());
    ASSERT_NEAR(temperature[cell], (b[0] + b[1] + 10 * (b[2] + b[3]) + 100 * (b[4] + b[5])) / 2, 1e-12);
  }
}

TEST(Fields, HoldArraysOfAnyLengthThatDoNotCompress) {
  CavityJob job;
  for (const int cells : {2, 3, 4, 31, 32, 33, 1500}) {
    job.solve(job.file, {transient, "solver.end_time=0", "mesh.x.ratio=8", "mesh.x.cluster=start", "mesh.y.cells=3",
                         "mesh.x.cells=" + std::to_string(cells), "initial.temperature=sin(1000 * x)"});
    const auto frame = frames_of(job).at(0);
    const std::vector<double> temperature = values_of(frame, "temperature");
    ASSERT_EQ(temperature.size(), 3 * cells);
    vtkDataArray* nodes = frame->GetXCoordinates();
    for (int n = 0; n < 3 * cells; ++n)
      ASSERT_NEAR(temperature[n], std::sin(500 * (nodes->GetTuple1(n % cells) + nodes->GetTuple1(n % cells + 1))),
                  1e-11);
  }
}

TEST(Fields, LieWhereTheyBelongWhateverTheLayout) {
  for (const char* ranks : {"ranks=[2, 2, 1]", "ranks=[1, 4, 1]", "ranks=[2, 1, 2]"}) {
    CavityJob job;
    job.solve(
        job.file,
        {transient, ranks, "solver.end_time=0", "gravity=[0, 0, 0]", "mesh.z={from: 1, to: 2, cells: 5}",
         "mesh.periodic=[z]", "mesh.x.cells=6", "initial={temperature: x + 10*y + 100*z, velocity: [0, 0, x - y]}"},
        4);
    const auto frame = frames_of(job).at(0);
    const std::vector<double> temperature = values_of(frame, "temperature");
    const std::vector<double> velocity = values_of(frame, "velocity");
    ASSERT_EQ(temperature.size(), 6 * 16 * 5);
    for (std::size_t cell = 0; cell < temperature.size(); ++cell) {
      std::array<double, 6> b{};
      frame->GetCellBounds(static_cast<vtkIdType>(cell), b.data());
      ASSERT_NEAR(temperature[cell], (b[0] + b[1] + 10 * (b[2] + b[3]) + 100 * (b[4] + b[5])) / 2, 1e-12);
      ASSERT_NEAR(velocity[3 * cell + 2], (b[0] + b[1] - b[2] - b[3]) / 2, 1e-12);
    }
  }
}

TEST(Fields, ComeOnTimeWithoutARoundOffStep) {
  CavityJob job;
  job.solve(job.file, {transient, "solver.time_step=0.1", "solver.end_time=3", "output.fields_every=0.3",
                       "output.probes.p=[0.1, 0.9]"});
  EXPECT_EQ(job.number("steps"), 30);
  EXPECT_THAT(attributes(text_of(job.path("out/fields.pvd")), "timestep"),
              testing::ElementsAre("0", "0.3", "0.6", "0.9", "1.2", "1.5", "1.8", "2.1", "2.4", "2.7", "3"));
  const std::vector<double> pressure = job.table("history.csv").column("p_pressure");
  for (std::size_t i = 5; i + 1 < pressure.size(); ++i)
    EXPECT_NEAR(pressure[i], (pressure[i - 1] + pressure[i + 1]) / 2, 2e-4);
}

TEST(Fields, KeepLateTimesApart) {
  CavityJob job;
  job.solve(job.file, {transient, "gravity=[0, 0]", "fluid.rayleigh=1e30", "solver.end_time=1000002.5",
                       "solver.time_step=1e6", "output.fields_every=1e6"});
  EXPECT_THAT(attributes(text_of(job.path("out/fields.pvd")), "timestep"),
              testing::ElementsAre("0", "1000000", "1000002.5"));
}

}  // namespace
}  // namespace radconv
