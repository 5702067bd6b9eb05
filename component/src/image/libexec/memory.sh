# shellcheck shell=sh
# Fits the JVM into the memory that there is. Sourced by bin/tagalong, after options.sh.
# Sizes are in megabytes.

# What the JVM needs beside its heap: memory without and with Graal, and address space.
plain_overhead=96
graal_overhead=184
reserved_overhead=1000

least_heap=32
usual_heap=512

# Lowers $memory to a number of bytes, which may have a unit as in 400m. Anything else is no limit.
limit_memory() {
  case ${1%[kKmMgG]} in '' | 0* | *[!0-9]* | ????????????????*) return ;; esac
  case $1 in
    *[gG]) size=$((${1%?} * 1024)) ;;
    *[mM]) size=${1%?} ;;
    *[kK]) size=$((${1%?} / 1024)) ;;
    *) size=$(($1 / 1048576)) ;;
  esac
  if [ -z "$memory" ] || [ "$size" -lt "$memory" ]; then memory=$size; fi
}

# Sets $memory to the least of the machine's and the limits of this process's control groups, as
# Linux shows them under directory $1. It is empty if unknown.
find_memory() {
  memory=
  [ -r "$1/proc/meminfo" ] || return 0
  IFS=' ' read -r _ total _ <"$1/proc/meminfo"
  limit_memory "${total}k"
  [ -r "$1/proc/self/cgroup" ] || return 0
  while IFS=: read -r _ controllers group; do
    case $controllers in
      '') mount=$1/sys/fs/cgroup file=memory.max ;;
      *memory*) mount=$1/sys/fs/cgroup/memory file=memory.limit_in_bytes ;;
      *) continue ;;
    esac
    # A container sees its own group at the top, and any group above may have the limit.
    while :; do
      if [ -r "$mount$group/$file" ] && read -r bytes <"$mount$group/$file"; then
        limit_memory "$bytes"
      fi
      case $group in */*) group=${group%/*} ;; *) break ;; esac
    done
  done <"$1/proc/self/cgroup"
}

# Sets $address_space to what ulimit -v allows, if it is limited. Asking ulimit would take a process.
find_address_space() {
  address_space=
  [ -r /proc/self/limits ] || return 0
  while IFS=' ' read -r _ resource _ bytes _; do
    case $resource:$bytes in address:[0-9]*) address_space=$((bytes / 1048576)) ;; esac
  done </proc/self/limits
}

# Sets $heap if the sizes in conf would not fit. $1 is the overhead.
size_heap() {
  heap=
  find_memory ''
  limit_memory "$user_memory"
  # The rest is for the collector's tables, the program's stack, and other processes.
  if [ -n "$memory" ] && [ $(((memory - $1) * 2 / 3)) -lt $usual_heap ]; then
    heap=$(((memory - $1) * 2 / 3))
    [ $heap -ge $least_heap ] || heap=$least_heap
  fi
  find_address_space
  if [ -n "$address_space" ]; then fit_address_space; fi
}

fit_address_space() {
  # The collector's tables grow with the heap.
  room=$(((address_space - reserved_overhead) * 3 / 4))
  [ $room -ge $least_heap ] || refuse_address_space $((reserved_overhead + least_heap * 4 / 3 + 1))
  for option in $user_options; do
    case $option in -Xm[xs]*) asked=${option#-Xm?} ;; -XX:*HeapSize=*) asked=${option#*=} ;; *) continue ;; esac
    needed=$(memory= && limit_memory "$asked" && echo $((memory + reserved_overhead)))
    [ "${needed:-0}" -le "$address_space" ] || refuse_address_space "$needed" " with $option"
  done
  # By default these three reserve gigabytes that they never use.
  export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
  offer -XX:CompressedClassSpaceSize=128m -XX:ReservedCodeCacheSize=128m
  usual=$((${memory:-0} / 4 > usual_heap ? ${memory:-0} / 4 : usual_heap))
  if ! $own_heap && [ $room -lt "${heap:-$usual}" ]; then
    heap=$room
    offer '-Dtagalong.heap-limit=ulimit -v'
  fi
}

refuse_address_space() {
  echo "tagalong: ulimit -v allows $address_space MB of address space, and Java needs $1 MB${2-}" >&2
  exit 1
}
