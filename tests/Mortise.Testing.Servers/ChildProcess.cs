using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Mortise.Testing.Servers;

/// <summary>A program that a test started. Its output is kept for messages, and it ends with the test run at the latest.</summary>
public sealed class ChildProcess : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private readonly Process _process;
    private readonly StringBuilder _output = new();
    private bool _isDisposed;

    public ChildProcess(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        _process = new() { StartInfo = start };
        _process.OutputDataReceived += Keep;
        _process.ErrorDataReceived += Keep;
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        AppDomain.CurrentDomain.ProcessExit += KillAtExit;
    }

    /// <summary>The <c>dotnet</c> that runs the tests.</summary>
    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public bool HasExited => _process.HasExited;

    public string Output
    {
        get
        {
            lock (_output)
            {
                return _output.ToString();
            }
        }
    }

    /// <summary>The path of a program on the PATH or in one of these folders, or null.</summary>
    public static string Find(string program, params IEnumerable<string> folders) =>
        folders.Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
            .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    /// <summary>Runs a program to its end, and throws with its output if it fails.</summary>
    public static async Task RunAsync(ProcessStartInfo start)
    {
        await using var process = new ChildProcess(start);
        if (await process.WaitForExitAsync() is not 0 and var code)
        {
            throw new InvalidOperationException($"{start.FileName} ended with {code}:\n{process.Output}");
        }
    }

    /// <summary>Asks until the answer is yes. It throws with the program's output if the program ends first, or takes too long.</summary>
    public async Task WaitUntilAsync(Func<Task<bool>> isReady)
    {
        for (var clock = Stopwatch.StartNew(); !await isReady(); await Task.Delay(25))
        {
            if (HasExited || clock.Elapsed > Patience)
            {
                var fate = HasExited ? $"ended with {await WaitForExitAsync()}" : "is taking too long";
                throw new InvalidOperationException($"{_process.StartInfo.FileName} {fate}:\n{Output}");
            }
        }
    }

    public async Task<int> WaitForExitAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return _process.ExitCode;
    }

    /// <summary>Asks the program to end, and gives its exit code. Windows has no signals, so there it is killed.</summary>
    public async Task<int> StopAsync(string signal = "TERM")
    {
        if (OperatingSystem.IsWindows())
        {
            return await KillAsync();
        }

        if (!HasExited)
        {
            await using var kill = new ChildProcess(new("/bin/sh", ["-c", $"kill -s {signal} {_process.Id.ToString(CultureInfo.InvariantCulture)}"]));
            await kill.WaitForExitAsync();
        }

        return await WaitForExitAsync();
    }

    /// <summary>Ends the program with no warning, as <c>kill -9</c> does.</summary>
    public Task<int> KillAsync()
    {
        _process.Kill();
        return WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            AppDomain.CurrentDomain.ProcessExit -= KillAtExit;
            await KillAsync();
            _process.Dispose();
        }
    }

    private void KillAtExit(object sender, EventArgs e) => _process.Kill();

    private void Keep(object sender, DataReceivedEventArgs line)
    {
        lock (_output)
        {
            _output.Append(line.Data is null ? "" : line.Data + "\n");
        }
    }
}
