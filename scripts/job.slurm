#!/usr/bin/env bash
# Runs a case in as many jobs as it takes:  sbatch --nodes=4 --time=12:00:00 job.slurm CASE.yaml DIR [OPTIONS]
#SBATCH --job-name=radconv
#SBATCH --exclusive
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail
case_file=$1 folder=$2
shift 2

# Load your site's modules here. Some sites start MPI programs with mpirun in place of srun.
# Unless sbatch is told how many tasks to start, srun would start only one on each node.
# Slurm's CPUs are threads at some sites and cores at others, and it may put two tasks on the threads of one core.
ranks=()
if [[ -z ${SLURM_NTASKS:-}${SLURM_NTASKS_PER_NODE:-} ]]; then
  read -r sockets cores_per_socket < <(sinfo --noheader --exact --nodes="$SLURMD_NODENAME" --format='%X %Y')
  cores=$((sockets * cores_per_socket))
  ranks=(--ntasks-per-node=$((cores < SLURM_CPUS_ON_NODE ? cores : SLURM_CPUS_ON_NODE)) --threads-per-core=1)
fi
srun "${ranks[@]}" radconv run "$case_file" -o "$folder" --resume --wall-time "$(squeue -h -j "$SLURM_JOB_ID" -o %L)" "$@"

# A run that ended, failed, or was stopped by you is not queued again.
if grep -q '"stopped_by": "wall_time"' "$folder/summary.json"; then
  scontrol requeue "$SLURM_JOB_ID"
fi
