using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace MaxNorm.Benchmarks.Scoring;

/// <summary>The Segment sample, run as a user runs it: a new process for each photograph.</summary>
internal sealed partial class SegmentProgram
{
    private const string Project = "samples/Segment";

    private readonly string assembly = Directory.Exists(Project)
        ? Dotnet(["build", Project, "-c", "Release", "-t:Build", "-getProperty:TargetPath"]).Trim()
        : throw new IOException($"There is no folder {Project} here. Run this from the repository's root.");

    /// <summary>Gives the milliseconds that the sample reports for learning and solving.</summary>
    public double Run(IEnumerable<string> arguments) =>
        Milliseconds().Matches(Dotnet([assembly, .. arguments])).Sum(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));

    private static string Dotnet(string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new IOException($"{errors.Result.Trim()} (from dotnet {string.Join(' ', arguments)})");
    }

    [GeneratedRegex(@" in ([\d.]+) ms")]
    private static partial Regex Milliseconds();
}
