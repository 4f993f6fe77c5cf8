title: The growth of small disturbances
text: The transient solver follows a disturbance of a layer at rest, while it is too small to act on itself. The leading mode of the same case must grow as fast.
runs:
  - case: below.yaml
    table: reference.csv
    where: {case: below}
    checks: &rate
      quantity: Growth rate, heated from below
      computed: ln(history.kinetic_energy / history.kinetic_energy(time - 10)) / 20
      reference: growth_rate
      tolerance: 0.005
      reason: The rate is a difference of buoyancy and diffusion, which magnifies the mesh's error.
      source: Chebyshev eigenvalues
  - case: internal.yaml
    table: reference.csv
    where: {case: internal}
    checks: {<<: *rate, quantity: "Growth rate, heated from within"}
  - case: radiating.yaml
    table: reference.csv
    where: {case: radiating}
    checks: {<<: *rate, quantity: "Growth rate, heated from below, with P1"}
  - case: below.yaml
    table: reference.csv
    where: {case: below}
    set: &modes {solver: {mode: steady, advection: central}, stability: {modes: 1, rest: true}, output.history_every: null}
    refine: 0.75
    checks: {<<: *rate, quantity: "The leading mode's rate, heated from below", computed: stability.growth_rate}
  - case: internal.yaml
    table: reference.csv
    where: {case: internal}
    set: *modes
    refine: 0.75
    checks: {<<: *rate, quantity: "The leading mode's rate, heated from within", computed: stability.growth_rate}
  - case: radiating.yaml
    table: reference.csv
    where: {case: radiating}
    set: *modes
    refine: 0.75
    checks: {<<: *rate, quantity: "The leading mode's rate, heated from below, with P1", computed: stability.growth_rate}
