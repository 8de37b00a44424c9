global using Mortise.Data.Tests.Fixtures;
