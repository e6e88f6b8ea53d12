using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace MaxNorm.Samples.Scribble;

/// <summary>Kestrel on the loopback address.</summary>
internal sealed class Server : IAsyncDisposable
{
    /// <summary>A browser keeps a tab's work by address, so with the same port it outlasts a restart.</summary>
    public const int UsualPort = 5727;

    private readonly WebApplication app;
    private readonly Routes routes;

    private Server(PictureFile first, int port)
    {
        // The empty builder reads no settings file and no variable, so nothing can add another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services.AddRoutingCore().Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));
        builder.Logging.AddSimpleConsole().AddFilter((category, level) => level >= LogLevel.Error && category == "Microsoft.AspNetCore.Server.Kestrel");

        (app, routes) = (builder.Build(), new Routes(first));
        app.Use(LocalGuard.Check);
        routes.Map(app);
    }

    public Uri Address => new(app.Urls.Single());

    /// <param name="first">The picture that a new tab shows.</param>
    /// <param name="port">Zero for any that is free, or null to try <see cref="UsualPort"/> first.</param>
    public static async Task<Server> StartAsync(PictureFile first, int? port)
    {
        var server = new Server(first, port ?? UsualPort);
        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            await server.DisposeAsync();
            string cause = failure.InnerException is AddressInUseException ? "is taken" : $"cannot be used ({failure.Message})";
            return port is null ? await StartAsync(first, 0) : throw new SampleException($"Port {port} {cause}. Give another with --port.", failure);
        }
    }

    public Task WaitAsync(CancellationToken stop) => app.WaitForShutdownAsync(stop);

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        routes.Dispose();
    }
}
