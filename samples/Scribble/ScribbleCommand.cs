using System.CommandLine;

namespace MaxNorm.Samples.Scribble;

internal static class ScribbleCommand
{
    /// <summary>Serves the page until Ctrl-C or the token, and gives the exit code.</summary>
    public static Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        Argument<string?> picture = CommonOptions.Picture();
        Option<int?> port = CommonOptions.Number(
            "--port",
            $"The port to listen on, or 0 for any. The default is {Server.UsualPort} if it is free, and otherwise any.",
            0,
            ushort.MaxValue);
        var root = new RootCommand("Serves a page on this computer, on which you paint strokes and the regions follow.")
        {
            picture,
            port,
        };
        return CommandRunner.RunAsync(root, ServeAsync, args, output, error, cancellation);

        async Task ServeAsync(ParseResult arguments, CancellationToken stop)
        {
            PictureFile first = arguments.GetValue(picture) is { } path ? PictureFile.Load(path) : BalloonScene.File();
            await using Server server = await Server.StartAsync(first, arguments.GetValue(port));
            output.WriteLine($"Scribble is at {server.Address} (Ctrl-C stops it)");
            await server.WaitAsync(stop);
        }
    }
}
