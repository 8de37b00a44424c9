namespace Mortise.Data.Tests.Library;

/// <summary>Owns the tables that the suite runs on.</summary>
[Module]
public sealed partial class LibraryModule;
