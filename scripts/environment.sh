# Sourced by the other scripts, which set $home first. Finds Java, builds the project if this is a
# checkout whose sources have changed, and sets $java, $jar, $spark_home, $cache, $jvm,
# $jit and $site_classes.
# shellcheck shell=bash disable=SC2034 # The scripts that source this use those variables.
: "${home:?}"

fail() {
  echo "visweep: $*" >&2
  exit 1
}

# Runs a command that a signal to this script also ends.
supervised() {
  "$@" &
  local child=$! status=0
  trap 'kill "$child" 2>/dev/null; exit 130' INT
  trap 'kill "$child" 2>/dev/null; exit 143' TERM
  wait "$child" || status=$?
  trap - INT TERM
  return "$status"
}

# Whether the user has chosen a garbage collector. Java does not start with two.
has_collector() {
  [[ " $* ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} " =~ -XX:\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC ]]
}

# Spark's heap grows by gigabytes, and faulting that in small pages takes a twentieth of a short sweep.
use_huge_pages() {
  if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then jvm+=(-XX:+UseTransparentHugePages); fi
}

find_java() {
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it at a JDK 17 or later, or unset it"
  else
    java=$(command -v java) || fail "no Java found; install a JDK 17 or later, and put it on the PATH or set JAVA_HOME"
  fi
  java=$(readlink -f "$java")
  # The release file saves starting a JVM just to ask.
  local text=
  [[ -r ${java%/bin/java}/release ]] && text=$(<"${java%/bin/java}/release")
  [[ $text =~ JAVA_VERSION=\"([^\"]*)\" || $("$java" -version 2>&1) =~ version\ \"([^\"]*)\" ]] ||
    fail "$java does not run; install a JDK 17 or later"
  local version=${BASH_REMATCH[1]}
  ((${version%%[!0-9]*} >= 17)) || fail "$java is Java $version, and visweep needs 17 or later; set JAVA_HOME to a newer JDK"
}

is_built() {
  [[ -f $jar && -d $spark_home/jars && -z $(find "$home/src/main/"{antlr4,java,java8,resources} "$home/jobs/examples" "$home/pom.xml" -newer "$jar" -print -quit) ]]
}

build() {
  command -v mvn >/dev/null || fail "Maven is needed to build this checkout; install it, so that 'mvn' is on the PATH"
  mkdir -p "$home/target"
  # Of two commands that start at once, the second waits and finds the work done.
  exec 9>"$home/target/build.lock"
  if command -v flock >/dev/null; then flock 9; fi
  if ! is_built; then
    echo "Building visweep (the first time, Maven downloads Spark) ..." >&2
    if ! supervised mvn -B -q -f "$home/pom.xml" -Pquick package >"$home/target/build.log" 2>&1 </dev/null 9>&-; then
      tail -n 30 "$home/target/build.log" >&2
      fail "the build failed; $home/target/build.log has the rest"
    fi
    touch "$jar"
  fi
  exec 9>&-
}

find_java
if [[ -f $home/pom.xml ]]; then
  jar=$home/target/visweep.jar
  spark_home=$home/target/spark
  jit_file=$home/src/main/resources/org/visweep/jit.options
  cache=${VISWEEP_CACHE:-$home/target/cache}
  is_built || build
else
  jar=$home/lib/visweep.jar
  spark_home=$home/lib/spark
  jit_file=$home/lib/jit.options
  cache=${VISWEEP_CACHE:-${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/visweep}
fi
if ! mkdir -p "$cache" 2>/dev/null || [[ ! -w $cache ]]; then
  cache=${TMPDIR:-/tmp}/visweep-$UID
  if ! mkdir -p "$cache" || [[ ! -O $cache ]]; then
    fail "no folder for the log can be written; set VISWEEP_CACHE to one"
  fi
fi

# Under cron there is no locale, and Java would then garble γ in an argument or é in a path.
[[ ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} =~ [Uu][Tt][Ff]-?8 ]] || export LC_ALL=C.UTF-8

# The end of the class path: the site's settings for Hadoop, and connectors such as S3A's.
site_classes=${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}${VISWEEP_CLASSPATH:+:$VISWEEP_CLASSPATH}

jit=()
while read -r line; do
  if [[ $line == -* ]]; then jit+=("$line"); fi
done <"$jit_file"
# Java would leave AVX-512 unused on the first processors that have it.
if grep -qsw -m 1 avx512dq /proc/cpuinfo; then jit+=(-XX:UseAVX=3); fi

jvm=("@$home/conf/jvm.options" -Djava.awt.headless=true -Dfile.encoding=UTF-8
  "-Dlog4j2.configurationFile=$home/conf/log4j2.properties" "-Dvisweep.log=$cache/spark.log")
if [[ -n ${VISWEEP_MEMORY:-} ]]; then
  [[ $VISWEEP_MEMORY =~ ^[0-9]+[mMgG]$ ]] || fail "VISWEEP_MEMORY is '$VISWEEP_MEMORY'; write it as 512m or 8g"
  jvm+=("-Xmx$VISWEEP_MEMORY")
else
  jvm+=(-XX:MaxRAMPercentage=60)
fi
