using System.Net.Http.Json;

namespace MaxNorm.Samples.Scribble.Tests;

/// <summary>Gives each test a server of its own, on a free loopback port.</summary>
public abstract class ServerTest : IAsyncLifetime
{
    private Server server = null!;

    protected HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public async Task InitializeAsync()
    {
        server = await Server.StartAsync(new PictureFile("first.png", PngEncoder.Encode(Scenes.Balloons)), port: 0);
        Client.BaseAddress = server.Address;
    }

    public virtual async Task DisposeAsync()
    {
        Client.Dispose();
        await server.DisposeAsync();
    }

    protected Task<HttpResponseMessage> Upload(byte[] file, string name = "picture.png") =>
        Client.PostAsync($"paintings?name={Uri.EscapeDataString(name)}", new ByteArrayContent(file));

    /// <summary>Opens a picture, paints on it, and gives the painting's path.</summary>
    private protected async Task<string> Paint(Picture picture, Dab[] dabs)
    {
        HttpResponseMessage response = (await Upload(PngEncoder.Encode(picture))).EnsureSuccessStatusCode();
        string path = $"paintings/{(await response.Content.ReadFromJsonAsync<Opened>())!.Id}";
        (await Client.PostAsJsonAsync($"{path}/edit", new Edit(0, dabs))).EnsureSuccessStatusCode();
        return path;
    }
}
