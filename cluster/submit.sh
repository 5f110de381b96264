#!/bin/sh
# Submits a run as a Slurm job array, and its merge as a dependent job. Prints the merge's job id.
# Submit the same command again to resume: finished shards end at once.
set -eu

usage() {
    echo "Usage: submit.sh TASKS FOLDER [SBATCH-OPTION...] PROGRAM [ARGUMENT...], with options written --name=value" >&2
    exit 2
}

[ $# -ge 3 ] || usage
case $1 in '' | 0* | *[!0-9]*) usage ;; esac
here=$(cd "$(dirname "$0")" && pwd)
last=$(($1 - 1))
mkdir -p "$2"
folder=$(cd "$2" && pwd)
shift 2

# Puts the batch script and the folder between the options and the program.
program=
for argument; do
    shift
    case $program$argument in
        -*) ;;
        *) [ -n "$program" ] || set -- "$@" "$here/shard.sbatch" "$folder"; program=found ;;
    esac
    set -- "$@" "$argument"
done
[ -n "$program" ] || usage

# A task that fails may leave an earlier run's shard in place. So the merge waits for success, and its old answer goes.
rm -f "$folder/estimate.json"
array=$(sbatch --parsable --array="0-$last" --output="$folder/shard-%a.log" "$@")
merge=$(sbatch --parsable --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes \
    --output="$folder/merge.log" "$here/merge.sbatch" "$folder")
echo "${merge%%;*}"
