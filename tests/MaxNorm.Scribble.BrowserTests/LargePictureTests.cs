using System.Diagnostics;
using PuppeteerSharp;
using Xunit.Abstractions;

namespace MaxNorm.Samples.Scribble.BrowserTests;

public class LargePictureTests(ITestOutputHelper output) : BrowserTest
{
    private const float Scale = 3.54f;

    // It also prints the figures of docs/scribble.md, but passes whatever they are.
    [BrowserFact]
    public async Task AfterQuickStrokesOnTwelveMegapixelsTheOverlayAndTheDownloadAreAFreshSolves()
    {
        Picture picture = BalloonScene.Draw(Scale);
        Tab tab = await OpenTab(new ViewPortOptions { Width = 1440, Height = 900 });
        await tab.Open(Save("large.png", PngEncoder.Encode(picture)));

        // Reporting each request to the test would take time from the page.
        await tab.Page.Client.SendAsync("Network.disable");
        await tab.Page.EvaluateExpressionAsync("""
            window.latencies = [];
            new PerformanceObserver(list => latencies.push(...list.getEntries().map(entry => entry.duration))).observe({ type: 'measure' });
            """);

        await Sweep(tab, "1", new(60, 60), new(120, 740), new(1140, 700), new(1130, 60), new(610, 50), new(620, 560));
        await Sweep(tab, "2", new(250, 250), new(520, 280), new(380, 440));
        await Sweep(tab, "3", new(690, 210), new(860, 230), new(775, 330));
        await Sweep(tab, "4", new(975, 400), new(1085, 410), new(1030, 480));
        await tab.Settle();
        double[] latencies = [.. (await tab.Page.EvaluateExpressionAsync<double[]>("latencies")).Order()];
        output.WriteLine($"{picture.Size}, {latencies.Length} edits. Stroke to screen: median {latencies[latencies.Length / 2]:0} ms, " +
            $"95 % within {latencies[latencies.Length * 95 / 100]:0} ms, at most {latencies[^1]:0} ms. " +
            $"Last solve: {await tab.Text("solve")}. Last refit: {await tab.Text("refit")}.");

        double[][] sent = await tab.WithDesk<double[][]>("""
            return import('/mirror.js').then(({ StrokeMirror }) => new StrokeMirror().catchUp(desk.history.strokes).added.map(Object.values));
            """);
        ushort[]? weights = new ColorLearner(picture).Learn(sent.Select(dab => new Dab((byte)dab[0], dab[1], dab[2], dab[3], dab[4], dab[5])), default);
        byte[] fresh = new byte[picture.Pixels.Length];
        var evidence = new Evidence(new DeepPicture(picture)) { Weights = weights };
        new Outliner(evidence, await tab.DownloadNumbers("large", "markers.tif")).Solve(picture.Size, fresh);
        Assert.Equal(fresh, await tab.Labels());
        Assert.Equal(fresh, await tab.DownloadNumbers("large", "labels.tif"));
    }

    /// <summary>Moves the mouse 10 pixels 60 times a second, whether or not the page keeps up, and pauses briefly afterwards.</summary>
    private static async Task Sweep(Tab tab, string key, params SKPoint[] corners)
    {
        SKPoint[] places = await Task.WhenAll(corners.Select(corner => tab.OnScreen(new SKPoint(corner.X * Scale, corner.Y * Scale))));
        await tab.Page.Keyboard.PressAsync(key);
        Task Mouse(string type, SKPoint at) =>
            tab.Page.Client.SendAsync("Input.dispatchMouseEvent", new { type, x = at.X, y = at.Y, button = "left", clickCount = 1 });

        List<Task> events = [Mouse("mousePressed", places[0])];
        var clock = Stopwatch.StartNew();
        foreach ((SKPoint from, SKPoint to) in places.Zip(places[1..]))
        {
            for (float length = (to - from).Length, gone = 10; gone < length; gone += 10)
            {
                await Task.Delay((int)Math.Max(0, events.Count * 1000 / 60 - clock.ElapsedMilliseconds));
                events.Add(Mouse("mouseMoved", new SKPoint(float.Lerp(from.X, to.X, gone / length), float.Lerp(from.Y, to.Y, gone / length))));
            }
        }

        await Task.WhenAll([.. events, Mouse("mouseReleased", places[^1])]);
        await Task.Delay(500);
    }
}
