using System.Text.RegularExpressions;

namespace MaxNorm.Samples.Tests;

/// <summary>What a user sees of one run.</summary>
internal sealed record Outcome(int ExitCode, string Output, string[] Errors)
{
    public static Task<Outcome> Of(SampleCommand command, params string[] args) => Of(command, args, CancellationToken.None);

    public static async Task<Outcome> Of(SampleCommand command, string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int exitCode = await command.RunAsync(args, output, error, cancellation);

        // On a busy machine even a small step may show progress.
        string[] lines = error.ToString().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return new Outcome(exitCode, output.ToString(), [.. lines.Where(line => !Regex.IsMatch(line, @"\.\.\.( \d+ %)?$"))]);
    }

    public void AssertSucceeded()
    {
        Assert.Empty(Errors);
        Assert.Equal(0, ExitCode);
    }

    public void AssertNoticed(string notice)
    {
        Assert.Contains(notice, Assert.Single(Errors));
        Assert.Equal(0, ExitCode);
    }

    public void AssertFailed(string cause)
    {
        Assert.Contains(cause, Assert.Single(Errors));
        Assert.NotEqual(0, ExitCode);
    }
}
