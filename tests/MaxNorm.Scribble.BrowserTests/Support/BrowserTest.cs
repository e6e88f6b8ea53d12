using System.Diagnostics;
using PuppeteerSharp;

namespace MaxNorm.Samples.Scribble.BrowserTests;

/// <summary>Gives each test a running Scribble, a browser with an empty profile, and a folder.</summary>
public abstract class BrowserTest : IAsyncLifetime
{
    private static readonly string[] Flags =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private readonly List<string> faults = [];
    private Process? server;
    private IBrowser browser = null!;
    private Uri address = null!;

    public async Task InitializeAsync()
    {
        await StartServer();
        browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = BrowserFactAttribute.Browser,
            Args = Environment.IsPrivilegedProcess ? [.. Flags, "--no-sandbox"] : Flags,
            Timeout = Tab.Patience,
        });
        ICDPSession session = await browser.CreateCDPSessionAsync();
        await session.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = folder.FullName });
    }

    public async Task DisposeAsync()
    {
        await StopServer();
        await (browser?.DisposeAsync() ?? default);
        folder.Delete(recursive: true);
        Assert.Empty(faults);
    }

    private protected async Task<Tab> OpenTab(ViewPortOptions? screen = null)
    {
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = Tab.Patience;
        page.PageError += (_, error) => faults.Add(error.Message);
        page.Request += (_, asked) => faults.AddRange(asked.Request.Url.Contains($"{address}") ? [] : [$"It fetched {asked.Request.Url}."]);
        await page.SetViewportAsync(screen ?? new ViewPortOptions { Width = 1000, Height = 700 });
        await page.GoToAsync($"{address}");
        var tab = new Tab(page, folder.FullName);
        await tab.Settle();
        return tab;
    }

    /// <summary>After a stop, it takes the same port again.</summary>
    protected async Task StartServer()
    {
        string program = typeof(Server).Assembly.Location, picture = Save("discs.png", PngEncoder.Encode(Discs.Picture));
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        server = Process.Start(new ProcessStartInfo(dotnet, [program, picture, "--port", $"{address?.Port ?? 0}"]) { RedirectStandardOutput = true })!;
        string line = await server.StandardOutput.ReadLineAsync() ?? "";
        address = new Uri(Assert.Single(line.Split(' '), word => word.StartsWith("http:", StringComparison.Ordinal)));
    }

    protected async Task StopServer()
    {
        using Process? running = server;
        server = null;
        running?.Kill();
        await (running?.WaitForExitAsync() ?? Task.CompletedTask);
    }

    protected string Save(string name, byte[] content)
    {
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllBytes(path, content);
        return path;
    }
}
