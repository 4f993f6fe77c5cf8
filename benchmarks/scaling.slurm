#!/usr/bin/env bash
# From the top folder, after building:  sbatch --nodes=8 benchmarks/scaling.slurm [OPTIONS OF scaling.py]
#SBATCH --job-name=radconv-scaling
#SBATCH --exclusive
#SBATCH --time=00:30:00
set -euo pipefail

# From one full node to all of them, so that every rank has the same share of a node's memory bandwidth.
cores=$SLURM_CPUS_ON_NODE
benchmarks/scaling.py $((SLURM_JOB_NUM_NODES * cores)) --fewest "$cores" --cells 512 \
  --launcher "srun --distribution=block,Pack -n" "$@" | tee "scaling-$SLURM_JOB_ID.csv"
