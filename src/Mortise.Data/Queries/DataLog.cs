using Microsoft.Extensions.Logging;

namespace Mortise.Data;

internal static partial class DataLog
{
    [LoggerMessage(1, LogLevel.Debug, "Running {Sql}")]
    public static partial void Running(this ILogger logger, string sql);

    [LoggerMessage(2, LogLevel.Information, "Applied migration {File}")]
    public static partial void Applied(this ILogger logger, string file);

    [LoggerMessage(3, LogLevel.Warning, "A rollback failed. The database discards the transaction with its connection")]
    public static partial void RollbackFailed(this ILogger logger, Exception error);
}
