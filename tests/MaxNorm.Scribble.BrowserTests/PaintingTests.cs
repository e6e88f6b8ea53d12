namespace MaxNorm.Samples.Scribble.BrowserTests;

public class PaintingTests : BrowserTest
{
    [BrowserFact]
    public async Task RegionsFollowTheBrushUndoRedoTheEraserAndClear()
    {
        Tab tab = await OpenTab();
        await tab.Paint("1", Discs.OnGround);
        await tab.Paint("2", Discs.OnLeft);
        Assert.Equal(Discs.Labels(1, 2, 1), await tab.Labels());
        Assert.Matches(@"^[\d.]+ ms$", await tab.Text("solve"));
        Assert.StartsWith("Faintest at ", await tab.Text("go-faintest"));

        // While the button is still down, the screen shows label 3's yellow on the disc and around it.
        SKPoint inside = new(230, 125), rim = new(271, 100);
        SKColor before = await tab.ColorAt(inside);
        await tab.Press("3");
        await tab.Drag(Discs.OnRight);
        Assert.Equal(Discs.Labels(1, 2, 3), await tab.Labels());
        Assert.True((await tab.ColorAt(inside)).Red > before.Red + 30);
        Assert.Equal(SKColor.Parse("ffd23f"), await tab.ColorAt(rim));
        await tab.Page.Mouse.UpAsync();

        await tab.Press("Control", "z");
        Assert.Equal(Discs.Labels(1, 2, 1), await tab.Labels());
        await tab.Press("Control", "Shift", "Z");
        Assert.Equal(Discs.Labels(1, 2, 3), await tab.Labels());

        await tab.Press("]");
        await tab.Paint("e", Discs.OnLeft);
        Assert.DoesNotContain((byte)2, await tab.Labels());

        await tab.Page.ClickAsync("#clear");
        await tab.Settle();
        Assert.Equal(Discs.Labels(0, 0, 0), await tab.Labels());
        await tab.Press("Control", "z");
        await tab.Press("Control", "z");
        Assert.Equal(Discs.Labels(1, 2, 3), await tab.Labels());
    }

    [BrowserFact]
    public async Task MovesDuringASolveGoIntoOneEditWithOnlyTheNewDabs()
    {
        Tab tab = await OpenTab();
        await tab.Drag(Discs.OnGround[..1]);
        await tab.Page.EvaluateExpressionAsync("""
            const send = fetch, held = new Promise(release => window.release = release);
            window.edits = [];
            window.fetch = (path, options) => {
                const { keep, added } = JSON.parse(options.body);
                edits.push(`${keep}+${added.length}`);
                return held.then(() => send(path, options));
            };
            """);
        for (int x = 40; x <= 200; x += 20)
        {
            SKPoint place = await tab.OnScreen(new SKPoint(x, 15));
            await tab.Page.Mouse.MoveAsync((decimal)place.X, (decimal)place.Y);
        }

        await tab.Page.EvaluateExpressionAsync("release()");
        await tab.Settle();
        Assert.Equal("1+1 2+8", await tab.Page.EvaluateExpressionAsync<string>("edits.join(' ')"));
    }
}
