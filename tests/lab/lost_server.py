"""Stands in for a LoST server (RFC 5222): it maps a position to the PSAP of the north or the south,
and prints what it was asked."""

from http.server import BaseHTTPRequestHandler
from socketserver import TCPServer
from xml.etree import ElementTree

import network

BORDER = 55.0  # Degrees north.
PORT = 8080  # As in config/kamailio.cfg.

RESPONSE = """<?xml version="1.0" encoding="UTF-8"?>
<findServiceResponse xmlns="urn:ietf:params:xml:ns:lost1">
  <mapping expires="NO-CACHE" lastUpdated="2026-01-01T00:00:00Z" source="lost.invalid"
           sourceId="{name}">
    <displayName xml:lang="en">{name}</displayName>
    <service>urn:service:sos</service>
    <uri>sip:psap@{address}:5060</uri>
  </mapping>
  <path><via source="lost.invalid"/></path>
</findServiceResponse>
"""


class FindService(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        request = ElementTree.fromstring(self.rfile.read(int(self.headers["Content-Length"])))
        position = request.findtext(".//{*}pos", "")
        print("ASKED", request.findtext("{*}service"), position, request.findtext(".//{*}radius"),
              flush=True)
        name = "north" if float(position.split()[0]) >= BORDER else "south"
        body = RESPONSE.format(name=name, address=network.PSAPS[name]).encode()
        self.send_response(200)
        self.send_header("Content-Type", "application/lost+xml")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


if __name__ == "__main__":
    # HTTPServer would look its own name up in the DNS.
    with TCPServer(("127.0.0.1", PORT), FindService) as server:
        print("listening", flush=True)
        server.serve_forever()
