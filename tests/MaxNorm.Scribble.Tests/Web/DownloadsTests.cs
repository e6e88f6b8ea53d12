using System.Diagnostics;

namespace MaxNorm.Samples.Scribble.Tests;

// Until colours are learnt, Scribble orders outlines as the other samples do, so they must agree in every pixel.
public class DownloadsTests : ServerTest
{
    private static readonly Picture Torn = Picture.FromPixels(
        Scenes.Balloons.Width, Scenes.Balloons.Height, (x, y) => x + y < 40 ? SKColors.Empty : Scenes.Balloons.Pixels[y * Scenes.Balloons.Width + x]);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public override Task DisposeAsync()
    {
        folder.Delete(recursive: true);
        return base.DisposeAsync();
    }

    [Fact]
    public async Task RegionsTakesTheStrokesAndFindsTheSameLabels()
    {
        string painting = await Paint(Torn, Scenes.BalloonStrokes);
        byte[] labels = await Labels(painting);
        Assert.Equal<byte>([0, 1, 2, 3], labels.Distinct().Order());
        Assert.Equal(labels, await Run("Regions", $"{painting}/markers.tif", "--markers", "--labels", "result.tif"));
    }

    [Theory]
    [InlineData("", 2, 3)]
    [InlineData("?label=2", 2, 2)]
    public async Task SegmentTakesTheStrokesAndFindsTheSameObject(string query, int least, int most)
    {
        string painting = await Paint(Torn, Scenes.BalloonStrokes);
        byte[] expected = Array.ConvertAll(await Labels(painting), label => label >= least && label <= most ? byte.MaxValue : byte.MinValue);
        Assert.Equal(expected, await Run("Segment", $"{painting}/scribbles.png{query}", "--scribbles", "--edges-only", "--mask", "result.png"));
    }

    [Theory]
    [InlineData("", 2, 3)]
    [InlineData("?label=1", 1, 1)]
    public async Task TheCutOutHasTheObjectsPixelsAndNothingOfTheRest(string query, int least, int most)
    {
        string painting = await Paint(Torn, Scenes.BalloonStrokes);
        SKColor[] expected = [.. (await Labels(painting)).Zip(Torn.Pixels, (label, color) => label >= least && label <= most ? color : SKColors.Empty)];
        Assert.Equal(expected, PictureReader.Read(await Client.GetByteArrayAsync($"{painting}/cutout.png{query}"), "cutout").ToPicture().Pixels);
    }

    [Theory]
    [InlineData(false, "labels.tif", "Paint a stroke")]
    [InlineData(false, "markers.tif", "Paint a stroke")]
    [InlineData(false, "cutout.png", "Paint a stroke")]
    [InlineData(true, "cutout.png?label=7", "nothing has label 7")]
    [InlineData(true, "scribbles.png?label=7", "nothing has label 7")]
    public async Task AFileWithNothingInItIsRefused(bool isPainted, string file, string cause)
    {
        string painting = await Paint(Torn, isPainted ? Scenes.BalloonStrokes : []);
        using HttpResponseMessage response = await Client.GetAsync($"{painting}/{file}");
        Assert.False(response.IsSuccessStatusCode);
        Assert.Contains(cause, await response.Content.ReadAsStringAsync());
    }

    private async Task<byte[]> Labels(string painting) => Scenes.NumbersIn(await Client.GetByteArrayAsync($"{painting}/labels.tif"));

    /// <summary>Runs a sample on the picture and a download, and reads the file that is named last.</summary>
    private async Task<byte[]> Run(string sample, string download, string option, params string[] rest)
    {
        string PathOf(string name) => Path.Combine(folder.FullName, name);
        await File.WriteAllBytesAsync(PathOf("picture.png"), PngEncoder.Encode(Torn));
        await File.WriteAllBytesAsync(PathOf("strokes"), await Client.GetByteArrayAsync(download));

        string[] arguments = [Path.Combine(AppContext.BaseDirectory, $"{sample}.dll"), "picture.png", option, "strokes", .. rest];
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using Process process = Process.Start(new ProcessStartInfo(dotnet, arguments) { WorkingDirectory = folder.FullName, RedirectStandardError = true })!;
        string errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, errors);
        return Scenes.NumbersIn(await File.ReadAllBytesAsync(PathOf(rest[^1])));
    }
}
