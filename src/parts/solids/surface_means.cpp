#include "parts/solids/solids.hpp"
#include "theory/correlations.hpp"

namespace radconv::inline RADCONV_PRECISION {
namespace {

/// The means over time along the solids' surfaces, and what follows for each as a body.
class SurfaceMeans : public Recorder {
 public:
  /// `through` gives the heat that passes through a facet.
  SurfaceMeans(const Flow& flow, std::function<double(const Facet&)> through)
      : flow_(flow), case_(flow.description()), conducted_(std::move(through)) {}

  void sample(double weight, double /*share*/) override {
    const Mesh& mesh = flow_.mesh();
    for (const Facet& facet : flow_.obstacles().facets) {
      const int direction = mesh.axis(facet.axis).direction;
      Key key{1.0 * facet.solid, 0, 0, 0, 2.0 * direction + (facet.outward > 0 ? 1 : 0)};
      for (int a = 0; a < 3; ++a) key[3 - mesh.axis(a).direction] = mesh.axis(a).start + facet.cell[a];
      Vector point = mesh.position(facet.fluid_cell());
      point[direction] -=
          facet.outward * std::min(facet.distance, 2 * mesh.axis(facet.axis).width[facet.cell[facet.axis]]);
      const double true_area = facet.area * facet.cosine;
      const Sums values{1,
                        true_area,
                        point[0],
                        point[1],
                        point[2],
                        facet.element.temperature,
                        conducted_(facet),
                        facet.area * facet.element.radiative_flux};
      Sums& sums = table_[key];
      for (std::size_t n = 0; n < sums.size(); ++n) sums[n] += weight * values[n];
    }
  }

  void conclude(Means& means) const override {
    std::vector<std::vector<Sums>> by_solid(case_.solids.size());
    std::vector<std::vector<Region>> faces(case_.solids.size());
    for (const auto& [key, sums] : table_of(flow_.mesh().ranks().gather(flattened()))) {
      Sums& mean = by_solid.at(static_cast<std::size_t>(key[0])).emplace_back(sums);
      faces[static_cast<std::size_t>(key[0])].push_back(face_of(key));
      for (double& value : mean) value /= sums[duration];
      mean[temperature] += flow_.fluid().reference_temperature;
    }
    for (std::size_t s = 0; s < by_solid.size(); ++s) {
      means.surfaces.push_back(table_for(case_.solids[s], by_solid[s]));
      means.surfaces.back().faces = std::move(faces[s]);
      judge_as_body(case_.solids[s], by_solid[s], means);
    }
  }

  void keep(Archive& archive) override {
    std::vector<double> flat = flattened();
    archive.by_rank("statistics/surfaces", flat);
    table_ = table_of(flat);
  }

 private:
  enum Sum { duration, area, position, temperature = position + 3, conducted, radiated, count };
  using Key = std::array<double, 5>;  // the solid, the cell along z, y and x, and its face: the order of the rows
  using Sums = std::array<double, count>;
  using Table = std::map<Key, Sums>;

  [[nodiscard]] std::vector<double> flattened() const {
    std::vector<double> flat;
    for (const auto& [key, sums] : table_) {
      flat.insert(flat.end(), key.begin(), key.end());
      flat.insert(flat.end(), sums.begin(), sums.end());
    }
    return flat;
  }

  static Table table_of(const std::vector<double>& flat) {
    Table table;
    for (auto next = flat.begin(); flat.end() - next >= std::ssize(Key{}) + count;) {
      Key key{};
      for (double& part : key) part = *next++;
      for (double& sum : table[key]) sum += *next++;
    }
    return table;
  }

  [[nodiscard]] Region face_of(const Key& key) const {
    Region face;
    const int side = static_cast<int>(key[4]);
    for (int d = 0; d < 3; ++d) {
      const double* nodes = &case_.grid.nodes[d].at(static_cast<std::size_t>(key[3 - d]));
      face[d] = d == side / 2 ? Interval{nodes[side % 2], nodes[side % 2]} : Interval{nodes[0], nodes[1]};
    }
    return face;
  }

  [[nodiscard]] SurfaceTable table_for(const Solid& solid, const std::vector<Sums>& facets) const {
    SurfaceTable table{solid.name};
    for (int d = 0; d < case_.grid.dimension; ++d) table.columns.push_back({direction_names[d]});
    table.columns.insert(table.columns.end(),
                         {"temperature", "conductive_flux", "radiative_flux", "total_flux", "area"});
    for (const Sums& at : facets) {
      std::vector<double>& row =
          table.rows.emplace_back(at.begin() + position, at.begin() + position + case_.grid.dimension);
      row.insert(row.end(), {at[temperature], at[conducted] / at[area], at[radiated] / at[area],
                             (at[conducted] + at[radiated]) / at[area], at[area]});
    }
    return table;
  }

  /// Its Ra and Nu are on its own size, and on the excess of its surface over the surroundings or else the fluid's
  /// mean.
  void judge_as_body(const Solid& solid, const std::vector<Sums>& facets, Means& means) const {
    Sums total{};
    for (const Sums& at : facets) {
      total[area] += at[area];
      total[temperature] += at[area] * at[temperature];
      total[conducted] += at[conducted];
    }
    if (total[area] == 0) return;
    const Coefficients& fluid = flow_.fluid();
    const double ambient =
        case_.has(Boundary::Type::open) ? fluid.reference_temperature + fluid.neutral_temperature : means.temperature;
    const double excess = total[temperature] / total[area] - ambient;
    const double length = solid.own_length(case_.grid, case_.gravity);
    const double unit_flux = fluid.conductivity * excess / length;
    const double rayleigh = fluid.rayleigh(excess, length);
    const double nusselt = total[conducted] / (total[area] * unit_flux);
    means.results.set({"solids", solid.name, "area"}, total[area]);
    means.results.set({"solids", solid.name, "temperature", "surface"}, total[temperature] / total[area]);
    means.results.set({"solids", solid.name, "length"}, length);
    means.results.set({"solids", solid.name, "rayleigh"}, rayleigh);
    // Without an excess, Nu would be a ratio of rounding errors.
    if (std::abs(excess) < 1e-6 * case_.temperature_scale) return;
    means.results.set({"solids", solid.name, "nusselt"}, nusselt);
    const theory::Correlation* law = law_for(solid);
    if (law == nullptr) return;
    const std::vector at{rayleigh, fluid.prandtl()};
    means.comparisons.push_back(
        {law->name, law->source, nusselt, (*law)(at), law->outside_range(at), solid.name, false, (*law)(at)*unit_flux});
  }

  /// For one body by itself in still surroundings.
  [[nodiscard]] const theory::Correlation* law_for(const Solid& solid) const {
    const bool is_alone = case_.solids.size() == 1 && case_.has(Boundary::Type::open) &&
                          !case_.has(Boundary::Type::inlet) && case_.heat_source.is_zero() &&
                          std::ranges::none_of(case_.boundaries, &Boundary::is_heated_or_cooled);
    if (!is_alone || solid.is_outside || magnitude(case_.gravity) == 0) return nullptr;
    if (const auto round = solid.shape->round()) {
      if (!round->axis && solid.curved_dimensions(case_.grid) == 3) return theory::find_correlation("churchill_sphere");
      const bool is_level =
          !round->axis || std::abs(dot(*round->axis, case_.gravity)) < 1e-6 * magnitude(case_.gravity);
      return is_level ? theory::find_correlation("churchill_chu_cylinder") : nullptr;
    }
    const Region box = solid.region(case_.grid);
    const int vertical = main_direction(case_.gravity);
    const auto is_thin_along = [&](int d) {
      return d < case_.grid.dimension && box[d].width() < box[vertical].width() / 5;
    };
    const bool is_upright_plate = solid.shape->is_box() && !case_.grid.is_revolved &&
                                  std::abs(case_.gravity[vertical]) == magnitude(case_.gravity) &&
                                  std::ranges::count_if(std::array{0, 1, 2}, is_thin_along) == 1;
    return is_upright_plate ? theory::find_correlation("churchill_chu") : nullptr;
  }

  const Flow& flow_;
  const Case& case_;
  std::function<double(const Facet&)> conducted_;
  Table table_;
};

}  // namespace

std::unique_ptr<Recorder> Solids::recorder(const Field* /*weights*/) const {
  return std::make_unique<SurfaceMeans>(flow(), [this](const Facet& facet) { return conducted_through(facet); });
}

}  // namespace radconv::inline RADCONV_PRECISION
