using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace MaxNorm.Samples.Scribble.Tests;

public class ScribbleCommandTests
{
    [Fact]
    public async Task ItServesTheGivenPictureAtThePrintedAddress()
    {
        string path = Path.GetTempFileName();
        byte[] file = PngEncoder.Encode(Scenes.Balloons);
        await File.WriteAllBytesAsync(path, file);
        using var stop = new CancellationTokenSource();
        using var output = new FirstLine();
        Task<int> run = ScribbleCommand.RunAsync([path, "--port", "0"], output, output, stop.Token);
        string line = await output.Written.Task;
        File.Delete(path);

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        Assert.Equal(file, await client.GetByteArrayAsync($"{Assert.Single(Regex.Matches(line, @"http://127\.0\.0\.1:\d+/"))}first/file"));
        await stop.CancelAsync();
        Assert.Equal(0, await run);
    }

    [Fact]
    public async Task APortThatIsTakenGetsOneLine()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        int port = ((IPEndPoint)listener.LocalEndpoint).Port;
        await BadArgumentsGetOneLine($"--port {port}", 1, $"Port {port} is taken. Give another with --port.");
    }

    [Theory]
    [InlineData("missing.png --port 0", 1, "Cannot read 'missing.png': there is no such file.")]
    [InlineData("--port 70000", 2, "--port takes a whole number from 0 to 65535, not '70000'. See --help.")]
    [InlineData("--prot 80", 2, "There is no option '--prot'. See --help.")]
    public async Task BadArgumentsGetOneLine(string arguments, int exitCode, string message)
    {
        using var written = new StringWriter();
        Assert.Equal(exitCode, await ScribbleCommand.RunAsync(arguments.Split(' '), written, written));
        Assert.Equal($"error: {message}{Environment.NewLine}", written.ToString());
    }

    private sealed class FirstLine : StringWriter
    {
        public TaskCompletionSource<string> Written { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void WriteLine(string? value) => Written.TrySetResult(value ?? "");
    }
}
