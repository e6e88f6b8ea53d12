using PuppeteerSharp;

namespace MaxNorm.Samples.Scribble.BrowserTests;

public class InputTests : BrowserTest
{
    [BrowserFact]
    public async Task OnAPhoneAFingerAndAPenPaintAndTwoFingersZoom()
    {
        Tab tab = await OpenTab(new ViewPortOptions { Width = 360, Height = 700, IsMobile = true, HasTouch = true, DeviceScaleFactor = 2 });
        Assert.Equal(360, await tab.Page.EvaluateExpressionAsync<int>(
            "Math.max(...[...document.querySelectorAll('html, aside')].map(part => part.scrollWidth))"));
        Task Touch(string type, params SKPoint[] fingers) =>
            tab.Page.Client.SendAsync("Input.dispatchTouchEvent", new { type, touchPoints = fingers.Select((at, id) => new { x = at.X, y = at.Y, id }) });
        Task Pen(string type, SKPoint at) =>
            tab.Page.Client.SendAsync("Input.dispatchMouseEvent", new { type, x = at.X, y = at.Y, button = "left", clickCount = 1, pointerType = "pen" });

        await Touch("touchStart", await tab.OnScreen(Discs.OnLeft[0]));
        await Touch("touchMove", await tab.OnScreen(Discs.OnLeft[1]));
        await Touch("touchEnd");
        await tab.Page.ClickAsync("[data-label='1']");
        await Pen("mousePressed", await tab.OnScreen(Discs.OnGround[0]));
        await Pen("mouseMoved", await tab.OnScreen(Discs.OnGround[1]));
        await Pen("mouseReleased", await tab.OnScreen(Discs.OnGround[1]));
        await tab.Settle();
        Assert.Equal(Discs.Labels(1, 2, 1), await tab.Labels());

        double scale = await Scale(tab);
        SKPoint middle = await tab.OnScreen(new SKPoint(110, 100)), spread = new(30, 0);
        await Touch("touchStart", middle - spread);
        await Touch("touchStart", middle - spread, middle + spread);
        await Touch("touchMove", middle - spread - spread, middle + spread + spread);
        await Touch("touchEnd");
        await tab.Settle();
        Assert.Equal(2 * scale, await Scale(tab), tolerance: 0.01);
        Assert.Equal(2, await tab.WithDesk<int>("return desk.history.strokes.length"));
    }

    [BrowserFact]
    public async Task TheWheelZoomsAboutThePointerSpacePansAndStrokesLandWhereTheyAreSeen()
    {
        Tab tab = await OpenTab();
        await tab.Paint("1", Discs.OnGround);
        double scale = await Scale(tab);
        SKPoint spot = new(230.5f, 100.5f), place = await tab.OnScreen(spot);
        await tab.Page.Mouse.MoveAsync((decimal)place.X, (decimal)place.Y);
        await tab.Page.Mouse.WheelAsync(0, -150);
        await tab.Settle();
        Assert.Equal(Math.Sqrt(2) * scale, await Scale(tab), tolerance: 0.01);
        Assert.InRange((await tab.OnScreen(spot) - place).Length, 0, 1);

        await tab.Page.Keyboard.DownAsync(" ");
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync((decimal)place.X - 200, (decimal)place.Y + 50);
        await tab.Page.Mouse.UpAsync();
        await tab.Page.Keyboard.UpAsync(" ");
        Assert.InRange((await tab.OnScreen(spot) - place - new SKPoint(-200, 50)).Length, 0, 1);

        await tab.Paint("4", [spot]);
        int[] marked = [.. (await tab.DownloadNumbers("discs", "markers.tif")).Index().Where(cell => cell.Item == 4).Select(cell => cell.Index)];
        Assert.Equal(100 * 320 + 230, marked.Average());
        await tab.Press("0");
        Assert.Equal(scale, await Scale(tab));
    }

    private static Task<double> Scale(Tab tab) => tab.WithDesk<double>("return desk.view.scale");
}
