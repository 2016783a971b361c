import "./AddBenchmark";
