using System.Net;

namespace MaxNorm.Samples.Scribble.Tests;

// Only the headers name other hosts. Every request goes to the test's own server.
public class LocalGuardTests : ServerTest
{
    [Theory]
    [InlineData("Host", "example.test:PORT", false)]
    [InlineData("Host", "localhost.example.test:PORT", false)]
    [InlineData("Host", "localhost:PORT", true)]
    [InlineData("Origin", "http://example.test", false)]
    [InlineData("Origin", "http://127.0.0.1:1", false)]
    [InlineData("Origin", "null", false)]
    [InlineData("Origin", "http://127.0.0.1:PORT", true)]
    [InlineData("Sec-Fetch-Site", "cross-site", false)]
    [InlineData("Sec-Fetch-Site", "same-site", false)]
    [InlineData("Sec-Fetch-Site", "same-origin", true)]
    public async Task OnlyItsOwnPageIsAnswered(string header, string value, bool isAnswered)
    {
        string painting = await Paint(Scenes.Balloons, []);
        Client.DefaultRequestHeaders.Add(header, value.Replace("PORT", $"{Client.BaseAddress!.Port}"));
        HttpStatusCode expected = isAnswered ? HttpStatusCode.OK : HttpStatusCode.Forbidden;
        Assert.Equal(expected, (await Client.GetAsync("first/file")).StatusCode);
        Assert.Equal(expected, (await Client.DeleteAsync(painting)).StatusCode);
    }

    [Fact]
    public async Task ALinkFromElsewhereOpensThePageWhichCannotBeFramedOrFetchFromElsewhere()
    {
        Client.DefaultRequestHeaders.Add("Sec-Fetch-Site", "cross-site");
        HttpResponseMessage page = await Client.GetAsync("");
        Assert.Contains("<title>Scribble</title>", await page.Content.ReadAsStringAsync());
        Assert.Matches("^default-src 'self';.*frame-ancestors 'none'", Assert.Single(page.Headers.GetValues("Content-Security-Policy")));
    }
}
