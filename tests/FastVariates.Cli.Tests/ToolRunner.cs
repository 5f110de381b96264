using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace FastVariates.Cli.Tests;

/// <summary>What one run of the tool gave.</summary>
public sealed record ToolResult(int ExitCode, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public string[] Lines => Output.Split('\n')[..^1];

    public ToolResult Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit {ExitCode}: {Error}");
        return this;
    }

    /// <summary>Asserts exit code 2, no data, and one line on stderr that holds <paramref name="cause"/>.</summary>
    public void Refused(string cause)
    {
        Assert.Contains(cause, Assert.Single(Error.TrimEnd().Split('\n')));
        Assert.Equal(2, ExitCode);
        Assert.Empty(Bytes);
    }
}

/// <summary>Runs the tool: in this process, which is quick, or as a real one, for pipes and signals.</summary>
public static class ToolRunner
{
    public static readonly string Host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
    private static readonly string Assembly = typeof(Tool).Assembly.Location;

    public static ToolResult Run(params string[] args) => RunWithInput([], args);

    public static ToolResult RunWithInput(byte[] input, params string[] args)
    {
        var output = new MemoryStream();
        var error = new StringWriter();
        int exitCode = Tool.Run(args, new Terminal(new MemoryStream(input), output, error));
        return new ToolResult(exitCode, output.ToArray(), error.ToString());
    }

    /// <summary>The names of a JSON object's fields, in order.</summary>
    public static string Fields(JsonNode json) => string.Join(' ', json.AsObject().Select(field => field.Key));

    /// <summary>Starts a real process with its three standard streams redirected.</summary>
    public static Process Start(params string[] args) => Process.Start(Redirected(Host, [Assembly, .. args]))!;

    /// <summary>Runs a POSIX shell script in which <c>fastvariates</c> is the tool.</summary>
    public static ToolResult Shell(string script, string directory)
    {
        ProcessStartInfo start = Redirected(
            "/bin/sh", ["-c", $"fastvariates() {{ \"$TOOL_HOST\" \"$TOOL\" \"$@\"; }}\n{script}"]);
        (start.Environment["TOOL_HOST"], start.Environment["TOOL"], start.WorkingDirectory) = (Host, Assembly, directory);
        using Process process = Process.Start(start)!;
        return Finish(process);
    }

    /// <summary>Closes a process's input, reads its output to the end, and waits for it.</summary>
    public static ToolResult Finish(Process process)
    {
        process.StandardInput.Close();
        var output = new MemoryStream();
        Task copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("The tool did not end.");
        }

        copying.Wait();
        return new ToolResult(process.ExitCode, output.ToArray(), error.Result);
    }

    public static ProcessStartInfo Redirected(string program, string[] args) =>
        new(program, args) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
}

/// <summary>A directory for one test's files.</summary>
public sealed class ScratchDirectory : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("fastvariates-").FullName;

    public string[] Names => [.. Directory.GetFileSystemEntries(Root).Select(entry => Path.GetFileName(entry)).Order()];

    public string this[string name] => Path.Join(Root, name);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

/// <summary>A test that needs Linux's devices, signals or shell.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}
