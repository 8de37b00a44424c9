namespace Mortise.Data;

/// <summary>A piece of a <see cref="Sql"/>, which has no dialect until it is run.</summary>
internal readonly record struct SqlPart(SqlPartKind Kind, object Content);

internal enum SqlPartKind
{
    Text,
    Name,
    Value,
    List,

    /// <summary>The function that lowers the case of any letter.</summary>
    Lower,
    NullsFirst,
    NullsLast,
}

/// <summary>Something that a hole writes in place, and not as a parameter.</summary>
internal interface ISqlFragment
{
    Sql ToSql();
}
