using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace MaxNorm.Samples.Scribble;

internal static class ScribbleCommand
{
    private const int Failed = 1;
    private const int Misused = 2;

    /// <summary>Serves the page until Ctrl-C or the token, and gives the exit code.</summary>
    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        Argument<string?> picture = CommonOptions.Picture();
        Option<int?> port = CommonOptions.Number(
            "--port", $"The port to listen on, or 0 for any. The default is {Server.UsualPort} if it is free, and otherwise any.", 0, ushort.MaxValue);
        var root = new RootCommand("Serves a page on this computer, on which you paint strokes and the regions follow.") { picture, port };

        int Fail(string message, int exitCode)
        {
            error.WriteLine($"error: {message.ReplaceLineEndings(" ")}");
            return exitCode;
        }

        root.SetAction(async (arguments, stop) =>
        {
            try
            {
                PictureFile first = arguments.GetValue(picture) is { } path ? PictureFile.Load(path) : BalloonScene.File();
                await using Server server = await Server.StartAsync(first, arguments.GetValue(port));
                output.WriteLine($"Scribble is at {server.Address} (Ctrl-C stops it)");
                await server.WaitAsync(stop);
                return 0;
            }
            catch (SampleException problem)
            {
                return Fail(problem.Message, Failed);
            }
        });

        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        return parsed.Action is ParseErrorAction
            ? Fail($"{parsed.Errors.OrderBy(problem => problem.SymbolResult is not ArgumentResult).First().Message} See --help.", Misused)
            : await parsed.InvokeAsync(new InvocationConfiguration { Output = output, Error = error }, cancellation);
    }
}
