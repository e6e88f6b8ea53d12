using System.CommandLine;
using MaxNorm.Blocks;

namespace MaxNorm.Samples.Volumes;

/// <summary>The whole command line. It turns what a user can mend into errors of one line.</summary>
internal sealed class VolumesCommand(TextWriter output, TextWriter error)
{
    private const string StopNotice = "Stopped. A solve goes on from its finished steps when you run it again.";

    /// <summary>A worker needs time to tell the others that it leaves.</summary>
    private const int SecondsToStop = 30;

    public Task<int> RunAsync(string[] args, CancellationToken cancellation = default)
    {
        var root = new SolveCommand { new WorkerCommand(), new DrawCommand() };
        return CommandRunner.RunAsync(root, RunChosenAsync, args, output, error, cancellation, StopNotice, SecondsToStop);
    }

    private async Task RunChosenAsync(ParseResult arguments, CancellationToken cancellation)
    {
        try
        {
            // Until this returns a task, Ctrl-C could not end the process.
            await Task.Yield();
            await (arguments.CommandResult.Command switch
            {
                WorkerCommand worker => worker.RunAsync(arguments, output, cancellation),
                DrawCommand draw => draw.RunAsync(arguments, output, cancellation),
                var solve => ((SolveCommand)solve).RunAsync(arguments, output, error, cancellation),
            });
        }
        catch (Exception failure) when (
            failure is BlockException or TimeoutException or IOException or UnauthorizedAccessException
                or InvalidDataException or ArgumentException or OutOfMemoryException)
        {
            throw new SampleException(failure.Message, failure);
        }
    }
}
