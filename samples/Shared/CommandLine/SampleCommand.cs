using System.CommandLine;

namespace MaxNorm.Samples;

/// <summary>A sample that does one <see cref="Job"/>, and writes a figure to <c>--output</c>.</summary>
public abstract class SampleCommand
{
    protected SampleCommand(string description, string defaultOutput)
    {
        Output = new("--output", "-o")
        {
            Description = "Where to write the figure.",
            HelpName = "file.png",
            DefaultValueFactory = _ => defaultOutput,
        };
        Root = new(description) { Output };
    }

    protected RootCommand Root { get; }

    protected Option<string> Output { get; }

    /// <summary>Runs the sample and gives its exit code.</summary>
    public Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        Task RunJob(ParseResult arguments, CancellationToken stop) =>
            Task.Run(() => Run(arguments, new Job(output, error, stop)), CancellationToken.None);
        return CommandRunner.RunAsync(Root, RunJob, args, output, error, cancellation);
    }

    protected abstract void Run(ParseResult arguments, Job job);
}
