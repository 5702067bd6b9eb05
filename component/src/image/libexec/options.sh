# shellcheck shell=sh
# Merges the JVM's options in conf with the user's, who always wins. Sourced by bin/tagalong.
# A list has one item to a line.

newline='
'
blanks=" 	$newline"
IFS=$newline

# Sets $words to those of text $1, where quotes group words as they do for java.
split_words() {
  case $1 in
    *[\"\']*) words=$(printf '%s\n' "$1" | xargs printf '%s\n' 2>/dev/null) && return ;;
  esac
  words=
  IFS=$blanks
  for word in $1; do words=$words$word$newline; done
  IFS=$newline
}

# Adds the options of text $1, and of the files that it names, to $user_options.
note_user_options() {
  split_words "$1"
  for word in $words; do
    case $word in
      @*) note_user_options "$(uncommented "${word#@}")" ;;
      -XX:VMOptionsFile=*) note_user_options "$(uncommented "${word#*=}")" ;;
      -XX:Flags=*) note_user_options "$(uncommented "${word#*=}" | sed 's/[^[:space:]]\{1,\}/-XX:&/g')" ;;
      *) user_options=$user_options$word$newline ;;
    esac
  done
}

# The JVM reports a file that is missing, or that names another where it may not.
uncommented() {
  [ ! -f "$1" ] || sed -E 's/(^|[[:space:]])(#.*|@[^[:space:]]*)//; s/-XX:(Flags|VMOptionsFile)=//' "$1"
}

# Sets $name to what option $1 sets.
name_option() {
  name=${1%%=*}
  case $name in -XX:[+-]*) name=-XX:${name#-XX:?} ;; esac
}

user_options=
note_user_options "${JAVA_TOOL_OPTIONS-}"
note_user_options "${JDK_JAVA_OPTIONS-}"
# Only these two come before ours, and so would have their logging turned off.
case $user_options in *-Xlog* | *-verbose*) own_log=true ;; *) own_log=false ;; esac
note_user_options "${TAGALONG_JAVA_OPTS-}"
note_user_options "${_JAVA_OPTIONS-}"

# The JVM refuses two collectors, two caches, or a heap smaller than its parts.
own_collector=false
own_heap=false
own_cache=false
own_tenuring=false
user_memory=
user_names=$newline
for option in $user_options; do
  case $option in
    -XX:+UseSerialGC | -XX:+UseG1GC | -XX:+UseZGC | -XX:+UseShenandoahGC | -XX:+UseEpsilonGC | \
      -XX:[+-]UseParallelGC) own_collector=true ;;
    -XX:MaxRAM=*) user_memory=${option#*=} ;;
    -Xm[xsn]* | -XX:*HeapSize=* | -XX:*NewSize=* | -XX:*RAM*=* | -XX:+AggressiveHeap) own_heap=true ;;
    -XX:AOT* | -XX:Shared* | -Xshare:*) own_cache=true ;;
    -XX:*Tenur*) own_tenuring=true ;;
  esac
  name_option "$option"
  user_names=$user_names$name$newline
done

options=

# Adds each of our options to $options, unless it would override or clash with one of the user's.
offer() {
  for option; do
    case $option in
      '' | '#'*) continue ;;
      # These add to the user's.
      -XX:CompileCommand=* | -XX:+Unlock* | --add-* | --enable-native-access=*)
        options=$options$option$newline
        continue
        ;;
      -XX:+Use*GC | -XX:*Ratio=*) if $own_collector; then continue; fi ;;
      -XX:*HeapSize=* | -XX:*NewSize=* | -XX:*RAM*=*) if $own_heap; then continue; fi ;;
      -XX:*Tenur*) if $own_tenuring; then continue; fi ;;
      -XX:AOTCache=*) if $own_cache; then continue; fi ;;
      -Xlog:disable) if $own_log; then continue; fi ;;
    esac
    name_option "$option"
    case $user_names in
      *"$newline$name$newline"*) ;;
      *) options=$options$option$newline ;;
    esac
  done
}
