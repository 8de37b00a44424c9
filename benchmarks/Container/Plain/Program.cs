using Benchmarks;

Subject.Measure(Subjects.Named(args[0]), args[1]);
