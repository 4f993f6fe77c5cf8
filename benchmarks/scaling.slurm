#!/usr/bin/env bash
# From the top folder, after building:  sbatch --nodes=8 benchmarks/scaling.slurm [OPTIONS OF scaling.py]
#SBATCH --job-name=radconv-scaling
#SBATCH --exclusive
#SBATCH --time=00:30:00
set -euo pipefail

# From one full node to all of them, so that every rank has the same share of a node's memory bandwidth.
# Each step is given just the nodes that its ranks fill: srun would otherwise spread them over all of the job's.
cores=$(($(sinfo --noheader --exact --nodes="$SLURMD_NODENAME" --format='%X*%Y')))
export cores
launcher='bash -c '\''exec srun --nodes=$((($1 + cores - 1) / cores)) --ntasks-per-node=$cores --threads-per-core=1 --ntasks "$@"'\'' srun'
benchmarks/scaling.py $((SLURM_JOB_NUM_NODES * cores)) --fewest "$cores" --cells 512 \
--launcher "$launcher" "$@" | tee "scaling-$SLURM_JOB_ID.csv"
