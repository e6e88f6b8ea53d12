#:property PublishAot=false

// A NuGet feed with no packages, on a free loopback port. It prints its address, and serves until it is ended.
using System.Net;
using System.Net.Sockets;

using var listener = new TcpListener(IPAddress.Loopback, port: 0);
listener.Start();
string root = $"http://{listener.LocalEndpoint}";
string index = $$"""{"version":"3.0.0","resources":[{"@id":"{{root}}/packages/","@type":"PackageBaseAddress/3.0.0"}]}""";
Console.WriteLine($"{root}/index.json");

while (true)
    _ = AnswerAsync(await listener.AcceptSocketAsync());

async Task AnswerAsync(Socket socket)
{
    using var stream = new NetworkStream(socket, ownsSocket: true);
    using var reader = new StreamReader(stream);
    using var writer = new StreamWriter(stream);
    string? request = await reader.ReadLineAsync();
    while (!string.IsNullOrEmpty(await reader.ReadLineAsync()))
    {
    }

    var (status, body) = request?.Split(' ') is [_, "/index.json", _] ? ("200 OK", index) : ("404 Not Found", "");
    await writer.WriteAsync($"HTTP/1.1 {status}\r\nContent-Length: {body.Length}\r\nConnection: close\r\n\r\n{body}");
}
