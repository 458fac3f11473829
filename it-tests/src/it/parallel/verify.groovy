def log = new File(basedir, 'build.log').text
assert log.contains('MultiThreadedBuilder')
assert !log.contains('thread-safe') && !log.contains('@threadSafe')

def runtime = new File(localRepositoryPath, "dev/loopwright/loopwright-runtime/$version/loopwright-runtime-${version}.jar")
def classes = ['squares', 'cubes', 'halves', 'application'].collect { new File(basedir, "$it/target/classes") }
new URLClassLoader((classes + runtime).collect { it.toURI().toURL() } as URL[]).withCloseable {
  assert it.loadClass('Application').results() == '36 216 3'
}
return true
