namespace MaxNorm.Samples.Scribble.BrowserTests;

public class TabTests : BrowserTest
{
    [BrowserFact]
    public async Task EachTabKeepsItsOwnPictureAndStrokesThroughAReload()
    {
        Tab first = await OpenTab();
        await first.Open(Save("mine.png", PngEncoder.Encode(Discs.Picture)));
        await first.Paint("1", Discs.OnGround);
        await first.Paint("2", Discs.OnLeft);
        await first.Paint("3", Discs.OnRight);
        await first.Press("Control", "z");

        Tab second = await OpenTab();
        Assert.Equal(Discs.Labels(0, 0, 0), await second.Labels());
        await second.Press("7");
        await second.Drag(Discs.OnLeft);
        await second.Reload();
        Assert.Equal(Discs.Labels(7, 7, 7), await second.Labels());

        await first.Page.BringToFrontAsync();
        Assert.Equal(Discs.Labels(1, 2, 1), await first.DownloadNumbers("mine", "labels.tif"));
        await first.Reload();
        Assert.Equal("mine.png", await first.Text("name"));
        Assert.Equal(Discs.Labels(1, 2, 1), await first.Labels());
        await first.Press("Control", "y");
        Assert.Equal(Discs.Labels(1, 2, 3), await first.Labels());
    }

    [BrowserFact]
    public async Task ATabGoesOnWhenTheServerHasLostItsPainting()
    {
        Tab tab = await OpenTab();
        await tab.Paint("1", Discs.OnGround);
        await StopServer();
        await StartServer();
        await tab.Paint("2", Discs.OnLeft);
        Assert.Equal(Discs.Labels(1, 2, 1), await tab.Labels());
        Assert.Equal("", await tab.Text("message"));

        await StopServer();
        await tab.Paint("3", Discs.OnRight);
        Assert.StartsWith("Scribble does not answer.", await tab.Notice());
        await StartServer();
        Assert.Equal(Discs.Labels(1, 2, 3), await tab.DownloadNumbers("discs", "labels.tif"));
    }
}
