using System.Text.Json;
using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace MaxNorm.Samples.Scribble.BrowserTests;

/// <summary>What a user does in a tab, and what they see. Points are in the picture's pixels.</summary>
internal sealed class Tab(IPage page, string downloads)
{
    public const int Patience = 120_000;

    public IPage Page => page;

    public Task Until(string condition) => page.WaitForExpressionAsync(condition, new WaitForFunctionOptions { PollingInterval = 20 });

    public async Task Settle()
    {
        await Until("document.getElementById('stage').ariaBusy === 'false'");
        await page.EvaluateExpressionAsync("new Promise(requestAnimationFrame)");
    }

    public Task<string> Text(string id) => page.EvaluateExpressionAsync<string>($"document.getElementById('{id}').textContent");

    /// <summary>Waits for a message, and dismisses it.</summary>
    public async Task<string> Notice()
    {
        await Until("!document.getElementById('notice').hidden");
        await page.ClickAsync("#dismiss");
        return await Text("message");
    }

    public async Task Press(params string[] keys)
    {
        foreach (string key in keys)
            await page.Keyboard.DownAsync(key);
        foreach (string key in Enumerable.Reverse(keys))
            await page.Keyboard.UpAsync(key);
        await Settle();
    }

    public async Task<SKPoint> OnScreen(SKPoint point)
    {
        float[] place = await WithDesk<float[]>($$"""
            const { x, y } = desk.view.toStage({ x: {{point.X}}, y: {{point.Y}} }), stage = document.getElementById('stage').getBoundingClientRect();
            return [stage.left + x, stage.top + y];
            """);
        return new SKPoint(place[0], place[1]);
    }

    /// <summary>Drags the mouse, and leaves its button down.</summary>
    public async Task Drag(SKPoint[] points)
    {
        foreach ((int index, SKPoint point) in points.Index())
        {
            SKPoint place = await OnScreen(point);
            await page.Mouse.MoveAsync((decimal)place.X, (decimal)place.Y, new MoveOptions { Steps = index == 0 ? 1 : 3 });
            if (index == 0)
                await page.Mouse.DownAsync();
        }

        await Settle();
    }

    public async Task Paint(string key, SKPoint[] points)
    {
        await page.Keyboard.PressAsync(key);
        await Drag(points);
        await page.Mouse.UpAsync();
        await Settle();
    }

    public async Task Choose(string path) => await (await page.QuerySelectorAsync("#file")).UploadFileAsync(path);

    public async Task Open(string path)
    {
        await Choose(path);
        await Shows(Path.GetFileName(path));
    }

    public async Task Shows(string name)
    {
        await Until($"document.getElementById('name').textContent === {JsonSerializer.Serialize(name)}");
        await Settle();
    }

    public async Task Reload()
    {
        await page.ReloadAsync();
        await Settle();
    }

    /// <summary>The labels from which the overlay is drawn.</summary>
    public async Task<byte[]> Labels()
    {
        int[] starts = await WithDesk<int[]>("""
            const { labels } = desk.layers.painting, starts = [];
            labels.forEach((label, cell) => label !== labels[cell - 1] && starts.push(cell, label));
            return [...starts, labels.length];
            """);
        byte[] labels = new byte[starts[^1]];
        for (int at = 0; at < starts.Length - 1; at += 2)
            labels.AsSpan(starts[at]..starts[at + 2]).Fill((byte)starts[at + 1]);
        return labels;
    }

    public async Task<SKColor> ColorAt(SKPoint point)
    {
        SKPoint place = await OnScreen(point);
        Picture screen = PictureReader.Read(await page.ScreenshotDataAsync(), "screen").ToPicture();
        return screen.Pixels[(int)place.Y * screen.Width + (int)place.X];
    }

    public async Task AskToDownload(string kind)
    {
        await page.ClickAsync("#show-downloads");
        await page.ClickAsync($"[data-download='{kind}']");
    }

    public async Task<Raster> Download(string stem, string kind)
    {
        await AskToDownload(kind);
        string path = Path.Combine(downloads, $"{stem}-{kind}");
        using var patience = new CancellationTokenSource(Patience);
        while (new FileInfo(path) is not { Exists: true, Length: > 0 })
            await Task.Delay(20, patience.Token);
        Raster raster = PictureReader.Read(path);
        File.Delete(path);
        return raster;
    }

    public async Task<byte[]> DownloadNumbers(string stem, string kind)
    {
        Raster raster = await Download(stem, kind);
        return [.. Enumerable.Range(0, raster.CellCount).Select(cell => (byte)raster[cell, 0])];
    }

    public Task<T> WithDesk<T>(string body) => page.EvaluateExpressionAsync<T>($"import('/main.js').then(({{ desk }}) => {{ {body} }})");
}
