#include <gmock/gmock.h>

#include <random>

#include "base/error.hpp"
#include "input/formula.hpp"
#include "input/names.hpp"
#include "input/text.hpp"
#include "input/units.hpp"

namespace radconv {
namespace {

using testing::HasSubstr;

/// As a key with the unit `si` reads the text. None if it refuses it.
std::optional<double> value_of(const std::string& text, const std::string& si) {
  try {
    return parse_number(in_si({.kind = Entry::Kind::scalar, .text = text}, si).text);
  } catch (const Error&) {
    return std::nullopt;
  }
}

void expect_all(const std::string& si, double value, const std::vector<std::string>& texts) {
  for (const std::string& text : texts)
    EXPECT_NEAR(value_of(text, si).value_or(not_a_number), value, 1e-6 * std::abs(value)) << text;
}

void expect_refused(const std::string& si, const std::vector<std::string>& texts) {
  for (const std::string& text : texts) EXPECT_EQ(value_of(text, si), std::nullopt) << text;
}

constexpr double foot = 0.3048;
constexpr double btu = 1055.05585;
constexpr double pound = 0.45359237;

TEST(UnitSpelling, OfTemperatures) {
  expect_all("K", 313.15,
             {"40 degrees Celsius",
              "40 degree C",
              "40 deg C",
              "40 deg. C",
              "40 degC",
              "40degc",
              "40 °C",
              "40° C",
              "40ºC",
              "40 ˚C",
              "40 oC",
              "40 ℃",
              "40 C",
              "40 C°",
              "40 celsius",
              "40 degrees centigrade",
              "40 degree_Celsius",
              "40 [degC]",
              "104 F",
              "104 °F",
              "104 degrees Fahrenheit",
              "563.67 R",
              "563.67 degrees rankine",
              "313.15 degrees K",
              "313.15 °K",
              "313.15 k",
              "313.15 Kelvin",
              "313.15 kelvins",
              "313150 mK",
              "４０ °C"});
  expect_all("K", 233.15, {"-40 °C", "−40 °F"});
  expect_all(kelvin_difference, 5, {"5 K", "5 degrees Celsius", "5 C", "9 °F", "9 R"});
  expect_all("1/K", 0.0036,
             {"3.6e-3 1/K", "3.6e-3/K", "3.6e-3 K⁻¹", "3.6e-3 K^-1", "3.6e-3 K-1", "3.6e-3 K^(-1)", "3.6e-3 1/°C",
              "3.6e-3 per K", "2e-3 /degF", "0.36 %/K", "3600 ppm/K", "3.6×10⁻³ K⁻¹"});
  expect_refused("K",
                 {"40°", "40 deg", "40 degrees", "40 rad K", "40 K rad", "40 K/turn", "40 arcdeg K", "40 K @ 273",
                  "40 K since 273", "40 % K", "40 K 2", "40 K count", "40 pi K", "70/50 °C", "20-25 °C", "40 K⁻¹"});
}

TEST(UnitSpelling, OfLengths) {
  expect_all(
      "m", 0.0381,
      {"1 1/2 in", "1-1/2 in", "1 1/2\"", "3/2 in", "1½ in", "1 ½″", "1.5 inches", "1.5 in.", "1500 mil", "1 500 thou",
       "38.1 MM", "38.1 millimetres", "38100 µm", "38100 μm", "38100 microns", "3.81e7 nm", "3 cm 8.1 mm", "1/8 ft"});
  expect_all("m", 5.25 * foot,
             {"5 ft 3 in", "5ft3in", "5' 3\"", "5'3\"", "5'-3\"", "5 ft 3", "5 feet 3 inches", "5′3″"});
  expect_all("m", -(foot + 0.0381), {"-1 ft 1 1/2 in"});
  expect_refused("m",
                 {"1,5 mm", "1,500 mm", "1 5 mm", "1'200 mm", "2 Mm", "2 Nm", "5 ft2", "5 m2", "5 m 2", "3 in 5 ft",
                  "5 ft 13 in", "1 3/2 in", "1/0 in", "1 m - 5 cm", "2-3 mm", "2 x 3 mm", "5² m", "2 mm thick"});
}

TEST(UnitSpelling, OfTimes) {
  expect_all("s", 9000,
             {"2 h 30", "2h30", "2 h 30 min", "2h30m", "2 hours 30 minutes", "2 1/2 h", "2.5 hrs", "150 min",
              "150 mins", "150 Min", "9 000 s", "9e6 ms", "9 ks", "9.0D3 sec"});
  expect_all("s", 30 * 3600, {"1d6h", "1 day 6 hours"});
  expect_refused("s", {"2 m", "2 h 60", "2 h1", "2 s 30", "2 Hz", "2 h since 2000-01-01", "2 h @ 1", "1:30 h", "5 pm"});
}

TEST(UnitSpelling, OfOtherQuantities) {
  expect_all("W/(m K)", 2,
             {"2 W/m·K", "2 W/m-K", "2 W/(mK)", "2 W/m.K", "2 W/m°C", "2 W/mK", "2 W/m K", "2 W/m*K", "2 W/m/K",
              "2 w/mk", "2 W/mC", "2 Wm-1K-1", "2 W m⁻¹ K⁻¹", "2000 mW/mK", "0.02 W/cmK", "0.002 W/mmK",
              "2 watts per metre per kelvin", "2 (W/m)/K"});
  expect_all("W/(m K)", 0.0254 * 1.8 * btu / 3600 / square(foot), {"1 Btu·in/hr·ft²·°F", "1 Btu/(h ft2 F/in)"});
  expect_all("W/(m² K)", 1.8 * btu / 3600 / square(foot),
             {"1 Btu/hr-ft2-F", "1 BTU/HR-FT2-F", "1 Btu/(h ft^2 degF)", "1 Btu/hrft2R", "1 Btuh/sq ft °F"});
  expect_all("W/(m² K)", 1.163, {"1 kcal/m2hC", "1 kcal/h m² °C", "1.163 W/m²°K", "1.163 W/m2K", "1.163 W/m**2/K"});
  expect_all("J/(kg K)", 4186.8, {"4.1868 kJ/kgK", "4.1868 KJ/Kg-C", "1 Btu/lbF", "1 Btu/lbm-R", "1 cal/g°C"});
  expect_all("kg/m³", pound / (foot * foot * foot), {"1 lb/ft3", "1 lbs per cubic foot", "16 oz/cu ft"});
  expect_all("kg/m³", 1000, {"1 g/cc", "1 gm/cm3", "1 kg/L", "1 kg/dm³", "1 t/m3", "1 Mg/m3", "1000 kgm-3"});
  expect_all("W or W/m", 1500, {"1 500 W", "1\u202f500 W", "1.5 KW", "1.5 kW/m", "0.0015 MW", "1.5e6 mW"});
  expect_all("Pa", 101325,
             {"101 325 Pa", "1 atm", "1013.25 hPa", "1013.25 mbar", "1.01325 bara", "14.69595 psia",
              "1.01325 x 10^5 Pa", "0.101325 MPa", "760 mmHg", "10332.27 mmH2O"});
  expect_all("m/s", 0.44704, {"1 mph", "88 fpm", "0.44704 ms-1", "44.704 cms⁻¹"});
  expect_all("m/s²", -9.80665, {"-1 g", "-9.80665 ms-2", "-9.80665 m/s/s"});
  expect_all("m²/s", 1e-5, {"10 cSt", "10^-5 m2/s", "10 mm²/s"});
  expect_refused("W/(m K)", {"2 W/m2K", "2 W/m deg", "2 W K/m", "2 W/(m K", "2 W/m K)", "2 W/m/", "2 W/1000 m K"});
  expect_refused("W/m³", {"5 W/mm2"});
  expect_refused("W/m²", {"5 W/mm", "5 W/min", "5 W/m2 sr", "5 W/(10 m2)"});
  expect_refused("W or W/m", {"5 mw", "5 MBtu/h", "5 MMBtu/h", "30 dBm", "1 ton", "1,5 kW"});
  expect_refused("Pa", {"5 psig", "1 barg", "1 kg/cm2"});
  expect_refused("kg/m³", {"1 ton/m3", "8 lb/gal", "1 gr/cm3"});
}

TEST(UnitSpelling, KeepsKindsOfRatioApart) {
  const std::string by_moles = "mol/mol or m³/m³";
  expect_all(by_moles, 4e-4,
             {"400 ppm", "400 ppmv", "0.04 %", "0.04 vol%", "0.04 % by volume", "0.4 mmol/mol", "400 mL/m3"});
  expect_refused(by_moles, {"10 g/kg", "1 wt%", "50 % RH", "1 ppt", "1 rad", "1 mm/m", "1 % %"});
  expect_all("1", 0.5, {"50 %", "50 percent"});
  expect_refused("1", {"10 g/kg", "50 degrees", "1 vol%"});
}

TEST(UnitSpelling, SaysWhatToWriteInstead) {
  const auto reading = [](const char* text) { return [text] { in_si({.text = text}, "K or Pa"); }; };
  EXPECT_THAT(reading("40 degrees"), testing::ThrowsMessage<Error>(HasSubstr("Name the scale")));
  EXPECT_THAT(reading("5 psig"), testing::ThrowsMessage<Error>(HasSubstr("absolute")));
}

TEST(UnitSpelling, LeavesFormulasAndPathsAlone) {
  for (const char* text : {"1/3", "1-1/2", "2/t", "2*t", "2 - t", "10^2*x", "(1 + x)/t", "(x)-t", "2d.csv", "10mm.txt"})
    EXPECT_EQ(in_si({.text = text}, "m").text, text);
}

TEST(UnitSpelling, AnyWayOfWritingACoefficientGivesItsValue) {
  using Choices = std::vector<std::pair<std::string, double>>;
  const Choices powers{{"W", 1}, {"kW", 1e3}, {"mW", 1e-3}, {"watt", 1}, {"kJ/h", 1 / 3.6}, {"Btu/hr", btu / 3600}};
  const Choices lengths{{"m", 1}, {"cm", 0.01}, {"mm", 1e-3}, {"ft", foot}, {"in", 0.0254}, {"metre", 1}};
  const Choices degrees{{"K", 1},    {"°K", 1},       {"°C", 1},      {"C", 1},           {"degrees Celsius", 1},
                        {"degC", 1}, {"°F", 1 / 1.8}, {"F", 1 / 1.8}, {"deg R", 1 / 1.8}, {"kelvin", 1}};
  const std::vector<std::string> squares{"2", "^2", "²", "**2"};
  const std::vector<std::string> joints{"", " ", "·", "*", ".", "-", " * ", "⋅"};
  std::mt19937 random(1);
  const auto any = [&](const auto& choices) { return choices[random() % choices.size()]; };
  for (int n = 0; n < 500; ++n) {
    const auto [power, watts] = any(powers);
    const auto [length, metres] = any(lengths);
    const auto [degree, kelvins] = any(degrees);
    const std::string area = length + any(squares);
    const std::string joint = any(joints);
    const std::vector<std::string> forms{
        join({"7 ", power, "/", area, joint, degree}, ""), join({"7 ", power, "/(", area, joint, degree, ")"}, ""),
        join({"7", power, " / ", area, " / ", degree}, ""), join({"7 ", power, " per ", degree, " ", area}, ""),
        join({"7 ", power, " ", length, "⁻²", joint, degree, "⁻¹"}, "")};
    expect_all("W/(m² K)", 7 * watts / (square(metres) * kelvins), {any(forms)});
    expect_refused("W/(m K)", {any(forms)});
  }
}

TEST(Formulas, TakeAnyNumberButZeroAsTrue) {
  for (const auto& [text, value] : {std::pair{"0.5 && 1", 1},
                                    {"0 || 0.5", 1},
                                    {"-0.1 && 0.2 && 1 < 2", 1},
                                    {"(1/3 || 0) ? 4 : 5", 4},
                                    {"1 ? 0.5 && 1e-3 : 7", 1},
                                    {"min(2, 0.5 && 0.5)", 1},
                                    {"0.5 && 0", 0},
                                    {"0.5 - 0.5 || 0", 0},
                                    {"x && 0.5", 1}})
    EXPECT_EQ(Formula(text, {})({0.5, 0, 0}), value) << text;
  EXPECT_THROW(Formula("1 &&", {}), Error);
}

TEST(Suggestions, AreOnlyOfRelatedWords) {
  const std::vector<std::string> words{"air",  "water", "nitrogen", "wall",        "inlet",
                                       "none", "les",   "x",        "temperature", "kinematic_viscosity"};
  for (const char* text : {"transformer_oil", "fan", "k-omega", "outlet", "hydrogen", "neon", "oil", "w", ""})
    EXPECT_EQ(did_you_mean(text, words), "") << text;
  for (const auto& [text, word] : {std::pair{"wal", "wall"},
                                   {"Wtaer", "water"},
                                   {"temp", "temperature"},
                                   {"ari", "air"},
                                   {"viscosity", "kinematic_viscosity"},
                                   {"dry air", "air"},
                                   {"X", "x"}})
    EXPECT_THAT(did_you_mean(text, words), HasSubstr(in_quotes(word))) << text;
}

TEST(FileNames, StayApartWhereLetterCaseDoesNotCount) {
  FileNames names;
  for (const char* name : {"Hot", "Стена", "Öl", "крыша"}) EXPECT_EQ(names.take(name), name);
  for (const std::string name : {"hot", "стена", "öl"}) EXPECT_EQ(names.take(name), name + ".2");
  EXPECT_EQ(names.take("HOT"), "HOT.3");
}

}  // namespace
}  // namespace radconv
