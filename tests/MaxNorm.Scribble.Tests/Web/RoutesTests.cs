using System.Net;
using System.Net.Http.Json;
using System.Text;

namespace MaxNorm.Samples.Scribble.Tests;

public class RoutesTests : ServerTest
{
    [Theory]
    [InlineData(0, "the file is empty")]
    [InlineData(5, "it is not a PNG, JPEG")]
    [InlineData(2000, "truncated")]
    public async Task ADamagedUploadIsExplainedInPlainText(int length, string cause)
    {
        HttpResponseMessage response = await Upload(PngEncoder.Encode(Scenes.Balloons)[..length], "<b>é&.png");
        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
        Assert.Equal("text/plain", response.Content.Headers.ContentType?.MediaType);
        Assert.Matches($"^Cannot read '<b>é&.png': .*{cause}", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task ALargeUploadIsRefusedUnread()
    {
        Client.DefaultRequestHeaders.ExpectContinue = true;
        HttpResponseMessage response = await Upload(new byte[PictureFile.MostBytes + 1]);
        Assert.EndsWith("too large. The limit is 256 MB.", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task AnUploadMayPassKestrelsUsualLimit()
    {
        byte[] padded = new byte[32 << 20];
        "P5 2 2 255 abcd"u8.CopyTo(padded);
        Assert.Equal(2, (await (await Upload(padded)).Content.ReadFromJsonAsync<Opened>())?.Width);
    }

    [Theory]
    [InlineData("{")]
    [InlineData("null")]
    [InlineData("""{"keep": 99}""")]
    [InlineData("""{"keep": 0, "added": [{"label": 256, "radius": 1}]}""")]
    [InlineData("""{"keep": 0, "added": [{"label": 1, "radius": "NaN"}]}""")]
    public async Task ABadEditChangesNothing(string json)
    {
        string painting = await Paint(Scenes.Balloons, Scenes.BalloonStrokes);
        HttpResponseMessage response = await Client.PostAsync($"{painting}/edit", new StringContent(json, Encoding.UTF8, "application/json"));
        Assert.InRange((int)response.StatusCode, 400, 499);
        byte[] markers = Scenes.NumbersIn(await Client.GetByteArrayAsync($"{painting}/markers.tif"));
        Assert.Equal(Scenes.MarkersOf(Scenes.BalloonStrokes, Scenes.Balloons.Size), markers);
    }

    [Fact]
    public async Task AClosedPaintingIsGoneAndOthersStay()
    {
        string closed = await Paint(Scenes.Balloons, []), open = await Paint(Scenes.Balloons, []);
        await Client.DeleteAsync(closed);
        Assert.Equal(HttpStatusCode.Gone, (await Client.GetAsync($"{closed}/picture.png")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await Client.GetAsync($"{open}/picture.png")).StatusCode);
    }

    [Theory]
    [InlineData("Scribble.runtimeconfig.json")]
    [InlineData("..%2Fmain.js")]
    public async Task NothingButThePageIsServed(string path) => Assert.Equal(HttpStatusCode.NotFound, (await Client.GetAsync(path)).StatusCode);
}
