# Reads walls/plate.csv of cases/radiating-plate.yaml, then the theory, and prints them side by side.
BEGIN {
  grashof = 1e8
  absorption = 10
  printf "%8s%8s%14s%9s%9s%14s%9s%9s\n", "y", "Gamma", "conductive", "theory", "gap", "radiative", "theory", "gap"
}

FNR == NR && FNR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
FNR == NR {
  n++
  y[n] = $column["y"]
  scale = (grashof * y[n]^3 / 4)^0.25
  conductive[n] = $column["conductive_flux"] * y[n] / scale
  radiative[n] = $column["radiative_flux"] * y[n] / scale
  next
}

$2 == "p1" && $3 == 1 {
  at = ($4 / absorption)^4 * grashof / 4
  if (at < 0.1 || at > y[n]) next
  for (i = 2; y[i] < at; i++) continue
  share = (at - y[i - 1]) / (y[i] - y[i - 1])
  c = conductive[i - 1] + share * (conductive[i] - conductive[i - 1])
  r = radiative[i - 1] + share * (radiative[i] - radiative[i - 1])
  printf "%8.3f%8.2f%14.4f%9.4f%+7.2f %%%14.4f%9.4f%+7.2f %%\n", at, $4, c, $5, 100 * (c / $5 - 1), r, $6, 100 * (r / $6 - 1)
}
