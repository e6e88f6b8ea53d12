namespace MaxNorm.Samples.Scribble.BrowserTests;

public class ShelfTests : BrowserTest
{
    [BrowserFact]
    public async Task StrokesThatArePutAsideOutlastTheNoticeAReloadAndManyPictures()
    {
        Tab tab = await OpenTab();
        await tab.Paint("1", Discs.OnGround);
        await tab.Paint("2", Discs.OnLeft);
        await tab.Open(Another(0));
        Assert.Contains("put aside", await tab.Notice());
        await tab.Paint("5", Discs.OnRight);
        await tab.Reload();

        // More than the cache keeps of files that no tab needs.
        for (int number = 1; number <= 8; number++)
            await tab.Open(Another(number));
        Assert.Equal("2", await tab.Text("shelf-count"));

        await tab.Page.ClickAsync("#show-shelf");
        await tab.Page.ClickAsync("#shelf [title='discs.png']");
        await tab.Shows("discs.png");
        Assert.Equal(Discs.Labels(1, 2, 1), await tab.Labels());

        await tab.Open(Another(0));
        Assert.Equal(Discs.Labels(5, 5, 5), await tab.Labels());

        tab.Page.Dialog += async (_, asked) => await asked.Dialog.Accept();
        await tab.Page.ClickAsync("#show-shelf");
        await tab.Page.ClickAsync("#shelf button:last-child");
        await tab.Reload();
        Assert.Equal("0", await tab.Text("shelf-count"));
    }

    [BrowserFact]
    public async Task StrokesWaitForAFileThatTheBrowserHasLost()
    {
        Tab tab = await OpenTab();
        await tab.Open(Another(0));
        await tab.Paint("4", Discs.OnLeft);
        await tab.Page.EvaluateExpressionAsync("caches.delete('scribble')");
        await tab.Reload();
        Assert.StartsWith("The browser no longer has '0.png'.", await tab.Notice());
        await tab.Open(Another(0));
        Assert.Equal(Discs.Labels(4, 4, 4), await tab.Labels());
    }

    [BrowserFact]
    public async Task WorkAsVersion110StoredItOpensWhole()
    {
        Tab tab = await OpenTab();
        await tab.Page.EvaluateExpressionAsync("""
            (async () => {
                const file = await (await fetch('first/file')).arrayBuffer();
                const key = new Uint8Array(await crypto.subtle.digest('SHA-256', file)).toHex();
                await (await caches.open('scribble')).put(key, new Response(file));
                const dot = (label, x, y) => ({ label, radius: 5, points: [{ x, y }] });
                const steps = { done: [dot(9, 5, 5), 'clear', dot(1, 20, 15), dot(2, 90, 100)], undone: [dot(3, 230, 100)] };
                sessionStorage.setItem('scribble', JSON.stringify({ key, name: 'old.png', steps, colors: false }));
            })()
            """);
        await tab.Reload();
        Assert.Equal("old.png", await tab.Text("name"));
        Assert.False(await tab.WithDesk<bool>("return desk.colors.checked;"));
        Assert.Equal(Discs.Labels(1, 2, 1), await tab.Labels());
        await tab.Press("Control", "y");
        Assert.Equal(Discs.Labels(1, 2, 3), await tab.Labels());
    }

    // What follows the end of a PNG is not read, but it makes the file a different one.
    private string Another(int number) => Save($"{number}.png", [.. PngEncoder.Encode(Discs.Picture), (byte)number]);
}
