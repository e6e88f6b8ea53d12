namespace MaxNorm.Samples.Scribble.BrowserTests;

public class FileTests : BrowserTest
{
    [BrowserFact]
    public async Task ATiffIsOpenedPaintedAndDownloaded()
    {
        Tab tab = await OpenTab();
        await tab.Open(Save("deep é.tif", LabelTiff.Encode(Array.ConvertAll(Discs.Labels(0, 2, 3), level => 1000 * level), Discs.Picture.Size)));
        await tab.Paint("1", Discs.OnGround);
        await tab.Paint("5", Discs.OnLeft);
        await tab.Paint("9", Discs.OnRight);

        byte[] labels = Discs.Labels(1, 5, 9);
        Assert.Equal(labels, await tab.DownloadNumbers("deep é", "labels.tif"));
        byte[] markers = await tab.DownloadNumbers("deep é", "markers.tif");
        Assert.Equal<(byte, byte)>([(1, 1), (5, 5), (9, 9)], markers.Zip(labels).Where(pair => pair.First > 0).Distinct().Order());
        Assert.Equal(Discs.Labels(0, 255, 255), (await tab.Download("deep é", "cutout.png")).ToPicture().Pixels.Select(pixel => pixel.Alpha));

        await tab.Page.SelectAsync("#object", "9");
        Picture scribbles = (await tab.Download("deep é", "scribbles.png")).ToPicture();
        Assert.Equal(markers.Select(marker => marker == 9), scribbles.Pixels.Select(pixel => pixel == SKColors.Lime));
    }

    [BrowserFact]
    public async Task BadFilesGetAMessageNamesStayTextAndTheWorkIsKept()
    {
        const string Markup = "<img src=x id=injected>&amp;.png";
        Tab tab = await OpenTab();
        await tab.Paint("1", Discs.OnGround);
        await tab.Paint("2", Discs.OnLeft);

        byte[] png = PngEncoder.Encode(Discs.Picture);
        await Drop(tab, Markup, png[..200]);
        Assert.StartsWith($"Cannot read '{Markup}': the PNG", await tab.Notice());
        await Drop(tab, "vast.pgm", [.. "P5 60000 60000 255 "u8]);
        Assert.Contains("too large, at 60000 × 60000", await tab.Notice());
        string heavy = Save("heavy.png", png);
        using (FileStream file = File.OpenWrite(heavy))
            file.SetLength(PictureFile.MostBytes + 1);
        await tab.Choose(heavy);
        Assert.Contains("too large. The limit is 256 MB.", await tab.Notice());
        await tab.Paint("3", Discs.OnRight);
        Assert.Equal(Discs.Labels(1, 2, 3), await tab.Labels());

        await Drop(tab, Markup, png);
        await tab.Shows(Markup);
        Assert.Null(await tab.Page.QuerySelectorAsync("#injected"));
        Assert.Equal(Discs.Labels(0, 0, 0), await tab.Labels());
        await tab.Page.ClickAsync("#remedy");
        await tab.Shows("discs.png");
        Assert.Equal(Discs.Labels(1, 2, 3), await tab.Labels());
    }

    [BrowserFact]
    public async Task ADownloadWithNothingInItSaysSo()
    {
        Tab tab = await OpenTab();
        await tab.AskToDownload("labels.tif");
        Assert.StartsWith("There is nothing to download yet.", await tab.Notice());
        await tab.Paint("1", Discs.OnGround);
        await tab.AskToDownload("cutout.png");
        Assert.StartsWith("There is no object to download, only background.", await tab.Notice());
    }

    [BrowserFact]
    public async Task AnotherPictureHasNoneOfTheOldTimings()
    {
        Tab tab = await OpenTab();
        await tab.Paint("1", Discs.OnGround);
        await tab.Until("['solve', 'latency'].every(id => document.getElementById(id).textContent.endsWith('ms'))");
        await tab.Open(Save("next.png", PngEncoder.Encode(Discs.Picture)));
        Assert.Equal(("–", "–"), (await tab.Text("solve"), await tab.Text("latency")));
    }

    private static async Task Drop(Tab tab, string name, byte[] content) => await tab.Page.EvaluateFunctionAsync(
        """
        (name, content) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([Uint8Array.from(atob(content), letter => letter.charCodeAt(0))], name));
            document.getElementById('stage').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        name,
        Convert.ToBase64String(content));
}
