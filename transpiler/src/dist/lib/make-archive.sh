# Makes a class-data archive for one Java and one installation, and prints its folder.
# If that fails the folder stays without one, so that later runs do not try again.
# Descriptor 3 is the user's standard error.
archives=$1 java=$2 jar=$3 class_path=$4
kept=4

umask 077
mkdir -p "$archives" && folder=$(mktemp -d "$archives/XXXXXXXX") || exit
trap 'rm -rf "$folder"; exit' INT TERM HUP
# The real file, since a link such as /usr/bin/java may later lead to another JDK.
java=$(readlink -f "$java" || echo "$java")
cd "$folder" || exit

# With the links in place, runs that start meanwhile go ahead without an archive.
mkdir scratch && ln -s "$java" java && ln -s "$jar" jar || exit
[ ! -t 3 ] || echo "loopwright: preparing for this Java; this takes some seconds, once" >&3
ls -t "$archives" | tail -n +$((kept + 1)) | while read -r old; do rm -rf "${archives:?}/$old"; done

XDG_CACHE_HOME=$folder/scratch "$java" -XX:DumpLoadedClassList=scratch/classes \
  -XX:TieredStopAtLevel=1 -cp "$class_path" dev.loopwright.cli.ArchiveTrainingRun scratch >&2
[ -s scratch/classes ] &&
  "$java" -Xshare:dump -XX:SharedClassListFile=scratch/classes \
    -XX:SharedArchiveFile=scratch/classes.jsa -cp "$class_path" >&2 &&
  mv scratch/classes.jsa classes.jsa
rm -rf scratch
echo "$folder"
