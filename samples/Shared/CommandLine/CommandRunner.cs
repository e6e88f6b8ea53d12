using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace MaxNorm.Samples;

/// <summary>Runs any sample's command line, with help, one-line errors, exit codes and Ctrl-C.</summary>
public static class CommandRunner
{
    private const int Failed = 1;
    private const int Misused = 2;
    private const int Interrupted = 130;

    /// <summary>Parses the arguments, runs the action if they are good, and gives the exit code.</summary>
    public static async Task<int> RunAsync(
        RootCommand root,
        Func<ParseResult, CancellationToken, Task> action,
        string[] args,
        TextWriter output,
        TextWriter error,
        CancellationToken cancellation,
        string stopNotice = "Stopped. No file was changed.",
        int secondsToStop = 2)
    {
        // An asynchronous action is what makes System.CommandLine turn Ctrl-C into cancellation.
        foreach (Command command in root.Subcommands.Append(root))
            command.SetAction((arguments, token) => RunGuardedAsync(() => action(arguments, token), error, stopNotice));

        // Without response files, a picture's name may begin with "@".
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            // A mistyped option also strands its value, and the option is the better thing to name.
            ParseError? ofArgument = parsed.Errors.FirstOrDefault(problem => problem.SymbolResult is ArgumentResult);
            WriteError(error, $"{(ofArgument ?? parsed.Errors[0]).Message} See --help.");
            return Misused;
        }

        var invocation = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(secondsToStop),
        };
        return await parsed.InvokeAsync(invocation, cancellation);
    }

    private static void WriteError(TextWriter error, string message) =>
        error.WriteLine($"error: {message.ReplaceLineEndings(" ")}");

    private static async Task<int> RunGuardedAsync(Func<Task> action, TextWriter error, string stopNotice)
    {
        try
        {
            await action();
            return 0;
        }
        catch (OperationCanceledException)
        {
            error.WriteLine(stopNotice);
            return Interrupted;
        }
        catch (SampleException problem)
        {
            WriteError(error, problem.Message);
            return Failed;
        }
        catch (OutOfMemoryException)
        {
            WriteError(error, "There is not enough memory for a picture of this size.");
            return Failed;
        }
    }
}
