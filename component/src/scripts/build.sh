# shellcheck shell=sh
# The build steps behind ./tagalong, which sets $root and sources this file.
#
# They assemble $image, the folder that a checkout runs and that the distribution is a copy of.
# A stamp is dated when its build began, so a file saved during a build is seen by the next one.

target=$root/component/target
image=$target/tagalong
stamps=$target/stamps
log=$target/build.log

fail() {
  printf 'tagalong: %s\n' "$@" >&2
  exit 1
}

is_jdk_25() {
  [ -x "$1/bin/javac" ] && grep -qs '^JAVA_VERSION="25[."]' "$1/release"
}

# Sets $jdk to the first JDK that test $1 accepts: in JAVA_HOME, at command $2, or in a usual place.
find_jdk() {
  on_path=$(command -v "$2") && on_path=$(readlink -f "$on_path") || on_path=
  # GraalVM's commands are links into lib/svm.
  on_path=${on_path%/bin/"$2"}
  for jdk in "${JAVA_HOME-}" "${on_path%/lib/svm}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* \
    /opt/java/* /opt/*jdk* /opt/graalvm* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME-}"/.sdkman/candidates/java/* "${HOME-}"/.jdks/* \
    "${HOME-}"/.asdf/installs/java/* "${HOME-}"/.local/share/mise/installs/java/*; do
    if "$1" "$jdk"; then return; fi
  done
  return 1
}

need_maven() {
  command -v mvn >/dev/null ||
    fail 'building needs Maven, and there is no mvn on the PATH' \
      'get it from https://maven.apache.org or your package manager'
}

find_tools() {
  find_jdk is_jdk_25 javac ||
    fail 'building needs JDK 25, and there is none in JAVA_HOME, on the PATH or in the usual places' \
      'get one from https://adoptium.net/temurin/releases?version=25 and set JAVA_HOME to it'
  export JAVA_HOME="$jdk"
  need_maven
}

maven() {
  (cd "$root" && mvn --batch-mode --no-transfer-progress "$@")
}

# Whether stamp $1 is missing or older than anything under the other arguments. Directories count,
# because deleting a file changes only its directory.
is_older() {
  stamp=$stamps/$1
  shift
  [ ! -f "$stamp" ] || [ -n "$(find "$@" -newer "$stamp" -print -quit 2>/dev/null)" ]
}

libraries_are_stale() {
  [ ! -d "$image/lib" ] || [ ! -d "$image/runtime" ] ||
    is_older libraries "$root/pom.xml" "$root"/*/pom.xml "$root/component/src/scripts"
}

runtime_is_gone() {
  [ -h "$image/runtime" ] && [ ! -d "$image/runtime" ]
}

jars_are_stale() {
  runtime_is_gone ||
    is_older jars "$root/pom.xml" "$root"/*/pom.xml "$root/component/src" "$root"/*/src/main
}

cache_is_stale() {
  [ "${TAGALONG_AOT-1}" != 0 ] && [ ! -f "$stamps/cache" ]
}

# Runs a step with its output in the log, and shows the log only if the step fails.
quietly() {
  "$@" >"$log" 2>&1 </dev/null && return
  { grep '^\[ERROR\]' "$log" || cat "$log"; } | head -n 60 >&2
  fail "the build failed; the full log is $log"
}

# Commands started together wait for one build. The lock is a link to its owner's process id, so
# that it appears in one step and a killed build does not block the next.
lock() {
  mkdir -p "$stamps"
  [ -w "$stamps" ] || fail "cannot build, because $stamps is not writable"
  until ln -s $$ "$stamps/lock" 2>/dev/null; do
    if kill -0 "$(readlink "$stamps/lock")" 2>/dev/null; then sleep 1; else unlock; fi
  done
}

unlock() {
  rm -f "$stamps/lock"
}

# The base archive speeds up the runs that have no AOT cache.
link_runtime() {
  rm -rf "$image/runtime" "$image/modules"
  if "$JAVA_HOME/bin/java" --add-opens=java.base/jdk.internal.module=ALL-UNNAMED \
    "$root/component/src/scripts/LinkRuntime.java" "$target/modules" "$image/runtime"; then
    "$image/runtime/bin/java" -Xshare:dump -XX:+UseCompactObjectHeaders
  else
    borrow_runtime
  fi
}

# Not every JDK can jlink. The checkout then runs on the JDK itself, with the modules beside it.
borrow_runtime() {
  rm -rf "$image/runtime" &&
    ln -s "$JAVA_HOME" "$image/runtime" &&
    mkdir -p "$image/modules/compiler" &&
    cp -R "$target/modules" "$image/modules/truffle" &&
    mv "$image"/modules/truffle/compiler-*.jar "$image/modules/compiler/"
}

build_libraries() {
  rm -rf "$stamps/libraries" "$image/lib" "$target/modules"
  quietly maven --quiet -Dmaven.test.skip -pl component -am package
  linked=$(cat "$JAVA_HOME/release" "$root"/component/src/scripts/*.java "$target"/modules/* | cksum)
  if [ ! -d "$image/runtime" ] || [ "$linked" != "$(cat "$stamps/runtime" 2>/dev/null)" ]; then
    rm -f "$stamps/runtime"
    quietly link_runtime
    echo "$linked" >"$stamps/runtime"
  fi
  touch -r "$stamps/started" "$stamps/libraries"
}

build_jars() {
  echo 'tagalong: building...' >&2
  rm -f "$stamps/jars" "$stamps/cache" "$image"/lib/*.aot
  touch "$stamps/started"
  if libraries_are_stale; then
    build_libraries
  else
    quietly maven --quiet -Dmaven.test.skip -pl launcher -am package
  fi
  read_version
  # Removed first, so that a program still running keeps the jars it has open.
  rm -f "$image"/lib/tagalong-*.jar
  for module in encoding language cli benchmarks lab launcher; do
    cp "$root/$module/target/tagalong-$module-$version.jar" "$image/lib/"
  done
  cp -R "$root/component/src/image/." "$image/"
  # An AOT cache serves any class path that starts as its own did. A wildcard would leave that to chance.
  printf "tagalong-%s-$version.jar\n" language encoding cli launcher >"$image/conf/language.jars"
  (cd "$image/lib" && printf '%s\n' *.jar) | grep -vxFf "$image/conf/language.jars" \
    >"$image/conf/commands.jars"
  mv "$stamps/started" "$stamps/jars"
}

read_version() {
  version=$(sed -n 's/^version=//p' "$root/launcher/target/maven-archiver/pom.properties")
}

# Trains cache $1 under the JVM options $2 and the command's options that follow. The training
# program ends in an error on purpose, so success is its last line of output.
train_cache() (
  cd "$target" || exit
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS TAGALONG_GRAAL
  name=$1
  jvm_options=$2
  shift 2
  set -- "$@" "$root/component/src/training/training.scm"
  TAGALONG_JAVA_OPTS="-XX:AOTMode=record -XX:AOTConfiguration=training.conf $jvm_options" \
    "$image/bin/tagalong" "$@" | grep '^trained$' &&
    TAGALONG_JAVA_OPTS='-XX:AOTMode=create -XX:AOTConfiguration=training.conf -XX:AOTCache=new.aot' \
      "$image/bin/tagalong" "$@" &&
    rm -f training.conf && mv -f new.aot "$image/lib/$name.aot"
)

# A cache tells HotSpot how far to compile each method. Graal's own stop at C1 (see graal.options),
# so they are trained to go straight there, and are spared a slower version that gathers a profile.
train_caches() {
  graal_to_c1=-XX:TieredStopAtLevel=1
  for package in jdk.graal jdk.vm.ci org.graalvm.collections; do
    graal_to_c1="$graal_to_c1 -XX:CompileCommand=compileonly,$package.*::*"
  done
  # A JVM that replaces one of its own modules can use no cache.
  if [ ! -d "$image/modules" ]; then
    train_cache graal "$graal_to_c1" --scheme.bytecode=never --engine.BackgroundCompilation=false ||
      return
  fi
  train_cache tagalong ''
}

build_cache() {
  echo 'tagalong: training the start-up cache (TAGALONG_AOT=0 skips this)...' >&2
  train_caches >"$log" 2>&1 </dev/null ||
    echo "tagalong: going on without the cache, as training failed; see $log" >&2
  touch "$stamps/cache"
}

build_if_stale() {
  jars_are_stale || cache_is_stale || return 0
  find_tools
  lock
  if jars_are_stale; then build_jars; fi
  if cache_is_stale; then build_cache; fi
  unlock
}

# Modification times are kept, because the AOT cache checks those of the jars.
pack() {
  if [ -d "$image/modules" ]; then
    rm -f "$stamps/jars" "$stamps/libraries" "$stamps/runtime"
    fail "a distribution needs a JDK that can jlink, and $(readlink "$image/runtime") cannot" \
      'get one from https://adoptium.net/temurin/releases?version=25 and set JAVA_HOME to it'
  fi
  if [ ! -f "$image/lib/tagalong.aot" ]; then
    rm -f "$stamps/cache"
    fail "a distribution needs the start-up cache; see $log"
  fi
  read_version
  pack_folder "$image" "tagalong-$version"
}

# Archives a copy of folder $1 named $2, adding the programs and the manual, and prints its path.
pack_folder() {
  folder=$2
  archive=$target/$folder-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m).tar.gz
  staging=$target/staging
  rm -rf "$staging"
  mkdir -p "$staging"
  cp -Rp "$1" "$staging/$folder"
  mkdir "$staging/$folder/benchmarks"
  cp -R "$root/benchmarks/programs" "$staging/$folder/benchmarks/"
  cp -R "$root/LICENSE" "$root/README.md" "$root/docs" "$root/examples" "$staging/$folder/"
  rm -rf "$staging/$folder/examples/embedding/target"
  git -C "$root" describe --always --dirty --abbrev=12 --exclude='*' >"$staging/$folder/COMMIT" 2>/dev/null ||
    echo unknown >"$staging/$folder/COMMIT"
  chmod -R u+w,go+rX "$staging"
  tar -czf "$staging/archive" -C "$staging" "$folder"
  mv "$staging/archive" "$archive"
  rm -rf "$staging"
  echo "$archive"
}
