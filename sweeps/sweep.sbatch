#!/usr/bin/env bash
# A sweep as a Slurm job array: each task does one shard. See docs/reference/sweeps.md.
#
#   job=$(sbatch --parsable --array=0-3 sweeps/sweep.sbatch PLAN.yaml DIR)
#   sbatch --dependency=afterany:$job sweeps/sweep.sbatch PLAN.yaml DIR --merge
#
# MENGER_JAR names the built jar, and JAVA_OPTS gives Java options. Every node must see the jar,
# the plan and DIR. Further arguments, such as --merge, go to `menger sweep`.
#SBATCH --job-name=menger-sweep
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --time=01:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -u

plan=${1:?give a plan and a folder for the results}
out=${2:?give a folder for the results}
shift 2
jar=${MENGER_JAR:-cli/target/menger.jar}
if [ ! -f "$jar" ]; then
  echo "$jar is missing: run ./menger --version to build it, or set MENGER_JAR" >&2
  exit 2
fi

# shellcheck disable=SC2206
jvm=("${JAVA_HOME:+$JAVA_HOME/bin/}java" ${JAVA_OPTS:--Xmx1500m})
# A JVM that cannot start exits with 1, which would mean "violated".
if ! "${jvm[@]}" --dry-run -jar "$jar"; then
  echo "Java cannot start: check JAVA_OPTS, and that it is version 17 or later" >&2
  exit 2
fi

# To a shard, a violated or undecided run is a result. The merge reports it.
exec "${jvm[@]}" -jar "$jar" ${MENGER_PLUGINS:+--plugins "$MENGER_PLUGINS"} \
  sweep "$plan" --out "$out" --threads "${SLURM_CPUS_PER_TASK:-1}" ${SLURM_ARRAY_TASK_ID:+--exit-zero} "$@"
