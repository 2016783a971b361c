packages:
  - packages/*
  - examples/*
  - java-harness/tests
  - java-harness/benchmarks
  - test/thread-state
